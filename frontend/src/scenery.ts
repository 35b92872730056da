// The parts of the panel that nobody works: stations, landmarks, the kilometre scale and the weather.
import { nothing, svg } from "lit";
import type { Drawing, Landmark, Picture } from "./railway";
import { HEIGHT, MAIN_Y, type Scale, type Stretch, WIDTH } from "./scale";

export function station(drawing: Drawing, scale: Scale, stretch: Stretch) {
  const place = drawing.layout.stations[stretch.id];
  if (!place) return nothing;
  const [left, right] = [scale.x(stretch.from), scale.x(stretch.to)];
  const own = place.id === drawing.post;
  const facts = `${drawing.words.station} ${place.stationClass} · km ${(place.metres / 1000).toFixed(1)}`;
  return svg`
    <rect class="yard ${own ? "own" : ""}" x=${left - 6} y="2" width=${right - left + 12} height=${HEIGHT - 4} rx="8"/>
    <text x=${left + 8} y="25"><tspan class="name">${place.name.toUpperCase()} ${place.hindiName}</tspan>
      <tspan dx=${own ? 14 : nothing} x=${own ? nothing : left + 8} dy=${own ? 0 : 16}>
        ${own ? `${drawing.words.own} · ${facts}` : facts}</tspan></text>
    ${place.lines.map((line) => {
      const [from, to] = scale.ends(line.track);
      const middle = (from.x + to.x) / 2;
      const half = (to.x - from.x) * 0.24;
      return svg`
        ${line.platform ? svg`<rect class="platform" x=${from.x} y=${from.y - 39} width=${2 * half} height="13" rx="2"/>` : nothing}
        ${own && line.platform ? svg`<text class="middle small" x=${from.x + half} y=${from.y - 29}>${drawing.words.platform}</text>` : nothing}
        ${own ? svg`<text class="middle" x=${middle + 20} y=${from.y + 21}>${line.name}</text>` : nothing}`;
    })}
    ${own && drawing.worked ? svg`<text x=${left + 8} y=${HEIGHT - 12}>${drawing.words.how}</text>` : nothing}
    ${own ? svg`<text class="end" x=${right - 8} y="25">${drawing.words.down} &nbsp; ${drawing.words.up}</text>` : nothing}`;
}

export function openLine(drawing: Drawing, scale: Scale, stretch: Stretch, picture: Picture) {
  const [left, right] = [scale.x(stretch.from), scale.x(stretch.to)];
  const middle = (left + right) / 2;
  const first = Math.ceil(stretch.from / 1000);
  const posts = Array.from({ length: Math.floor(stretch.to / 1000) - first + 1 }, (_, i) => first + i);
  const every = Math.ceil((posts.length * 34) / (right - left));
  const note = picture.notes[stretch.id];
  return svg`
    <path class="rule" d="M${left + 10} 214H${right - 10}"/>
    ${posts
      .filter((km) => km % every === 0 && scale.x(km * 1000) > left + 14 && scale.x(km * 1000) < right - 14)
      .map(
        (km) => svg`<path class="rule" d="M${scale.x(km * 1000)} 214v5"/>
        <text class="middle" x=${scale.x(km * 1000)} y="232">${km}</text>`,
      )}
    ${
      note
        ? svg`<path class="cut" d="M${left + 12} 36H${middle - 16}m10 -6l12 12m0 -12l-12 12M${middle + 16} 36H${right - 12}"/>
      <text class="middle alarm" x=${middle} y="62">${note}</text>`
        : nothing
    }
    ${drawing.dark ? svg`<text class="middle" x=${middle} y="62">${drawing.words.dark}</text>` : nothing}`;
}

export function landmark(scale: Scale, mark: Landmark) {
  const [from, to] = [scale.x(mark.from), scale.x(mark.to)];
  const label = (y: number) => svg`<text class="middle" x=${(from + to) / 2} y=${y}>${mark.name}</text>`;
  switch (mark.kind) {
    case "gate":
      return svg`<path class="road" d="M${from} ${MAIN_Y - 28}v56"/>
        <path class="barrier" d="M${from - 10} ${MAIN_Y - 15}h20m-20 30h20"/>${label(MAIN_Y - 36)}`;
    case "tunnel":
      return svg`<path class="tunnel" d="M${from} ${MAIN_Y + 12}v-24q0 -10 10 -10H${to - 10}q10 0 10 10v24z"/>${label(MAIN_Y + 30)}`;
    case "bridge":
      return svg`<path class="rule" d="M${from - 5} ${MAIN_Y - 16}l5 5H${to}l5 -5M${from - 5} ${MAIN_Y + 16}l5 -5H${to}l5 5"/>${label(MAIN_Y + 32)}`;
    default:
      return label(205);
  }
}

export function weather(kind: Drawing["weather"]) {
  if (kind === "fog") {
    return svg`<filter id="mist" y="-100%" height="300%"><feGaussianBlur stdDeviation="16"/></filter>
      <g class="fog" filter="url(#mist)">${[0, 1, 2, 3, 4].map(
        (i) => svg`<ellipse cx=${120 + i * 290} cy=${i % 2 ? 170 : 90} rx="230" ry="52"/>`,
      )}</g>`;
  }
  return kind === "rain"
    ? svg`<pattern id="drops" width="46" height="52" patternUnits="userSpaceOnUse">
        <path class="drop" d="M12 4l-4 12M38 28l-4 12"/></pattern>
      <rect class="rain" y="-52" width=${WIDTH} height=${HEIGHT + 52} fill="url(#drops)"/>`
    : nothing;
}
