// Everything that the pages load beside Vaadin's own bundle.
import "./block-instrument";
import "./code-key";
import "./code-player";
import "./duty-replay";
import "./ground-strip";
import "./keep-focus";
import "./section-panel";
import "./sitting-clock";
import "./train-close-up";
import "./sound-switch";
