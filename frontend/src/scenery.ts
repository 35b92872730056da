// The parts of the panel that nobody works: stations, landmarks, the kilometre scale and the weather.
import { nothing, svg } from "lit";
import type { Drawing, Landmark, Picture, Station } from "./railway";
import { type Scale, type Stretch, WIDTH } from "./scale";

export function station(drawing: Drawing, scale: Scale, stretch: Stretch) {
  const place = drawing.layout.stations[stretch.stations[0] ?? ""];
  if (!place) return nothing;
  const [left, right] = [scale.x(stretch.from), scale.x(stretch.to)];
  const own = place.id === drawing.post;
  const narrow = right - left < 200;
  const facts = `${drawing.words.station} ${place.stationClass} · km ${(place.metres / 1000).toFixed(1)}`;
  return svg`
    <rect class="yard ${own ? "own" : ""}" x=${left - 6} y="2" width=${right - left + 12} height=${scale.height - 4} rx="8"/>
    <text x=${left + (narrow ? 2 : 8)} y=${own ? 25 : 22}><tspan class="name ${narrow ? "narrow" : ""}">${place.name.toUpperCase()} ${place.hindiName}</tspan>
      <tspan dx=${own ? 14 : nothing} x=${own ? nothing : left + (narrow ? 2 : 8)} dy=${own ? 0 : 16}>
        ${own ? `${drawing.words.own} · ${facts}` : facts}</tspan></text>
    ${place.lines.map((line) => runningLine(drawing, scale, line, own))}
    ${own && scale.isDouble ? [lineNames(drawing, scale, left, ""), lineNames(drawing, scale, right, "end")] : nothing}
    ${own && drawing.worked ? svg`<text x=${left + 8} y=${scale.height - 10}>${drawing.words.how}</text>` : nothing}
    ${own ? svg`<text class="end" x=${right - 8} y="25">${drawing.words.down} &nbsp; ${drawing.words.up}</text>` : nothing}`;
}

/** A platform lies on the outer side of its line, at the end that has no Starter on that side. */
function runningLine(drawing: Drawing, scale: Scale, line: Station["lines"][number], own: boolean) {
  const [from, to] = scale.ends(line.track);
  const below = from.y > scale.mainY;
  const shift = scale.isDouble ? (below ? 36 : -24) : 20;
  const [width, depth] = [(to.x - from.x) * 0.48, own ? 13 : 6];
  const [x, y] = below ? [to.x - width, from.y + 26] : [from.x, from.y - 26 - depth];
  return svg`
    ${line.platform ? svg`<rect class="platform" x=${x} y=${y} width=${width} height=${depth} rx="2"/>` : nothing}
    ${own && line.platform ? svg`<text class="middle small" x=${x + width / 2} y=${y + 10}>${drawing.words.platform}</text>` : nothing}
    ${own ? svg`<text class="middle" x=${(from.x + to.x) / 2 + shift} y=${from.y + 20}>${line.name}</text>` : nothing}`;
}

function lineNames({ words }: Drawing, scale: Scale, x: number, anchor: string) {
  return svg`<text class="small ${anchor}" x=${x} y=${scale.mainY + 19}>${words["up-line"]}</text>
    <text class="small ${anchor}" x=${x} y=${scale.lowY - 12}>${words["down-line"]}</text>`;
}

export function openLine(drawing: Drawing, scale: Scale, stretch: Stretch, picture: Picture) {
  const [left, right] = [scale.x(stretch.from), scale.x(stretch.to)];
  const middle = (left + right) / 2;
  const first = Math.ceil(stretch.from / 1000);
  const posts = Array.from({ length: Math.floor(stretch.to / 1000) - first + 1 }, (_, i) => first + i);
  const every = Math.ceil((posts.length * 34) / (right - left));
  const other = stretch.stations.includes(drawing.post) && stretch.stations.find((id) => id !== drawing.post);
  const note = other && picture.notes[other];
  const y = scale.height - 30;
  return svg`
    <path class="rule solid" d="M${left + 10} ${y}H${right - 10}"/>
    ${posts
      .filter((km) => km % every === 0 && scale.x(km * 1000) > left + 14 && scale.x(km * 1000) < right - 14)
      .map(
        (km) => svg`<path class="rule" d="M${scale.x(km * 1000)} ${y}v5"/>
        <text class="middle" x=${scale.x(km * 1000)} y=${y + 18}>${km}</text>`,
      )}
    ${
      note
        ? svg`<path class="cut" d="M${left + 12} 36H${middle - 16}m10 -6l12 12m0 -12l-12 12M${middle + 16} 36H${right - 12}"/>
      <text class="middle alarm" x=${middle} y="62">${note}</text>`
        : nothing
    }
    ${drawing.dark ? svg`<text class="middle" x=${middle} y="62">${drawing.words.dark}</text>` : nothing}`;
}

/** A landmark spans every line between the stations. */
export function landmark(scale: Scale, mark: Landmark) {
  const [from, to] = [scale.x(mark.from), scale.x(mark.to)];
  const [top, bottom] = [scale.mainY, scale.lowY];
  const middle = (top + bottom) / 2;
  const label = (y: number) =>
    svg`<text class="float middle" data-line=${middle} x=${(from + to) / 2} y=${y}>${mark.name}</text>`;
  switch (mark.kind) {
    case "gate":
      return svg`<rect class="road solid" x=${from - 4.5} y=${top - 28} width="9" height=${bottom - top + 56}/>
        <path class="barrier solid" d="M${from - 10} ${top - 15}h20"/>
        <path class="barrier solid" d="M${from - 10} ${bottom + 15}h20"/>${label(top - 36)}`;
    case "tunnel":
      return svg`<path class="tunnel solid" d="M${from} ${bottom + 12}V${top - 12}q0 -10 10 -10H${to - 10}q10 0 10 10V${bottom + 12}z"/>
        ${label(bottom + 33)}`;
    case "bridge":
      return svg`<path class="rule" d="M${from - 5} ${top - 16}l5 5H${to}l5 -5M${from - 5} ${bottom + 16}l5 -5H${to}l5 5"/>
        <rect class="river" x=${from + 3} y=${top - 11} width=${Math.max(2, to - from - 6)} height=${bottom - top + 22}/>
        ${label(bottom + 36)}`;
    case "block-hut":
      return svg`<path class="hut solid" d="M${from - 8} ${middle + 9}v-10h-3l11 -9l11 9h-3v10h-5v-7h-6v7z"/>${label(top - 36)}`;
    default:
      return svg`<text class="middle" x=${(from + to) / 2} y=${scale.height - 37}>${mark.name}</text>${mark.fall ? slope(from, to, scale.height - 66, mark.fall > 0) : nothing}`;
  }
}

/** A wedge that is high at the top of the gradient. */
function slope(from: number, to: number, y: number, fallsRight: boolean) {
  const middle = (from + to) / 2;
  const [high, low] = fallsRight ? [middle - 26, middle + 26] : [middle + 26, middle - 26];
  return svg`<path class="slope solid" d="M${high} ${y}L${low} ${y + 14}H${high}z"/>`;
}

export function weather(kind: Drawing["weather"], height: number) {
  if (kind === "fog") {
    return svg`<filter id="mist" y="-100%" height="300%"><feGaussianBlur stdDeviation="16"/></filter>
      <g class="fog" filter="url(#mist)">${[0, 1, 2, 3, 4].map(
        (i) => svg`<ellipse cx=${120 + i * 290} cy=${height * (i % 2 ? 0.7 : 0.37)} rx="230" ry="52"/>`,
      )}</g>`;
  }
  return kind === "rain"
    ? svg`<pattern id="drops" width="46" height="52" patternUnits="userSpaceOnUse">
        <path class="drop" d="M12 4l-4 12M38 28l-4 12"/></pattern>
      <rect class="rain" y="-52" width=${WIDTH} height=${height + 52} fill="url(#drops)"/>`
    : nothing;
}
