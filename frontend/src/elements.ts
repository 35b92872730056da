// Everything that the pages load beside Vaadin's own bundle.
import "./block-instrument";
import "./duty-replay";
import "./keep-focus";
import "./section-panel";
