// Track, points and signals, as a panel shows them.
import { nothing, svg } from "lit";
import { type Aspect, type Drawing, type Picture, type Points, type Signal, signOf } from "./railway";
import type { Scale } from "./scale";

/** Each lamp carries a mark as well as a colour, and has its own place in the head. */
const LAMPS: Record<Aspect, [number, string][]> = {
  stop: [[0, "M-3 0h6"]],
  caution: [[1, "M-2.3 2.3l4.6 -4.6"]],
  attention: [
    [0, "M-2.3 2.3l4.6 -4.6"],
    [1, "M-2.3 2.3l4.6 -4.6"],
  ],
  proceed: [[2, "M0 -3v6"]],
};

export function tracks(drawing: Drawing, scale: Scale, picture: Picture, occupied: Set<string>) {
  const open = Object.values(drawing.layout.points).map((points) =>
    picture.reversed.includes(points.id) ? points.normal : points.reverse,
  );
  const stateOf = (id: string, station: string) => {
    if (drawing.dark && station !== drawing.post) return "unseen";
    if (occupied.has(id)) return "occupied";
    if (picture.routes.includes(id)) return "route";
    return open.includes(id) ? "open" : "free";
  };
  const order = ["unseen", "open", "free", "route", "occupied"];
  return Object.values(drawing.layout.tracks)
    .map((track) => ({
      state: stateOf(track.id, track.station),
      ends: scale.ends(track.id),
      buffers: track.id.endsWith("-dead-end") ? scale.node(track.id) : undefined,
    }))
    .sort((one, other) => order.indexOf(one.state) - order.indexOf(other.state))
    .map(
      ({ state, buffers, ends: [from, to] }) =>
        svg`<path class="track ${state}" d="M${from.x} ${from.y}L${to.x} ${to.y}${buffers ? `M${buffers.x} ${buffers.y - 6}v12` : ""}"/>`,
    );
}

/** A small lamp beyond the Home's label. It is dark until it is taken OFF. */
export function callingOn(drawing: Drawing, scale: Scale, signal: Signal, aspect: Aspect) {
  const at = scale.node(signal.node);
  const [x, y] = [at.x + signOf(signal.direction) * 24, at.y - signOf(signal.direction) * 55];
  return svg`<g transform="translate(${x} ${y})">
    <circle class="head" r="8"/><circle class="lamp ${aspect === "stop" ? "" : "caution"}" r="5"/>
    ${aspect === "stop" ? nothing : svg`<path class="sign" d="M-2.3 2.3l4.6 -4.6"/>`}
    <text class="small ${signal.direction === "up" ? "" : "end"}" x=${signOf(signal.direction) * 12} y="4">${drawing.words[signal.kind]}</text>
    <circle class="target" r="11"/></g>`;
}

/** A stop board is fixed and shows no aspect. */
export function stopBoard(drawing: Drawing, scale: Scale, signal: Signal) {
  const at = scale.node(signal.node);
  const side = -signOf(signal.direction);
  return svg`<g transform="translate(${at.x + side * 4} ${at.y})">
    <title>${drawing.names[signal.id]}</title>
    <path class="mast" d="M0 ${side * 5}V${side * 12}"/>
    <rect class="board" x="-5.5" y=${side * 16 - 4.5} width="11" height="9" rx="1"/><path class="band" d="M-5.5 ${side * 16}h11"/>
  </g>`;
}

export function signalHead(drawing: Drawing, scale: Scale, signal: Signal, aspect: Aspect) {
  const own = signal.station === drawing.post;
  const at = scale.node(signal.node);
  const side = -signOf(signal.direction);
  // A Starter's head reaches back over its line, clear of the turnouts. Every other head points the way it faces.
  const reach = signOf(signal.direction) * (signal.kind === "starter" ? -1 : 1);
  const size = own ? 1 : signal.kind === "hut" ? 0.75 : scale.farSize;
  // However small the head, a train passes clear of it.
  const [x, y] = [reach * 24, side * Math.max(19, 7.5 + 9.5 / size)];
  const lamp = (place: number) => `translate(${x + (place - 1) * 11.5} ${y})`;
  return svg`<g transform="translate(${at.x} ${at.y}) scale(${size})">
    <rect class="target" x=${x - 23} y=${y - 11} width="46" height="22" rx="11"/>
    <path class="mast" d="M0 ${side * 5}V${y}H${reach * 6}"/>
    <rect class="head" x=${x - 19} y=${y - 7.5} width="38" height="15" rx="7.5"/>
    ${[0, 1, 2].map((place) => svg`<circle class="lamp" r="4.5" transform=${lamp(place)}/>`)}
    ${LAMPS[aspect].map(
      ([place, mark]) =>
        svg`<g transform=${lamp(place)}><circle class="lamp ${aspect}" r="5.2"/><path class="sign" d=${mark}/></g>`,
    )}
    ${own ? label(drawing, signal, x, y, reach) : nothing}
  </g>`;
}

function label(drawing: Drawing, signal: Signal, x: number, y: number, reach: number) {
  const words = drawing.words[signal.kind];
  const below = y + (y < 0 ? -13 : 21);
  if (signal.kind === "starter" && y > 0) {
    return svg`<text class="small" x=${x + 25} y=${y + 4}>${words}</text>`;
  }
  const shift = signal.kind === "advanced-starter" ? reach * 4 : 0;
  return svg`<text class="middle small" x=${x + shift} y=${below}>${words}</text>`;
}

export function pointsKnob(drawing: Drawing, scale: Scale, points: Points, picture: Picture) {
  const at = scale.node(points.node);
  const locked = picture.locked.includes(points.id) && points.reverse !== "";
  const clamped = picture.clamped.includes(points.id);
  return svg`<g transform="translate(${at.x} ${at.y})">
    ${points.reverse ? numberAndLie(drawing, scale, points, picture) : trap(scale, points, clamped)}
    ${
      clamped
        ? svg`<path class="shackle" d="M-3.5 -2v-3a3.5 3.5 0 0 1 7 0v3"/>
          <rect class="padlock" x="-6.5" y="-3" width="13" height="11" rx="2"/><path class="sign" d="M0 0v5"/>`
        : svg`<rect class="knob ${locked ? "locked" : ""}" x="-5" y="-5" width="10" height="10" rx=${locked ? 1 : 5}/>`
    }
    <circle class="target" r="11"/>
  </g>`;
}

/** The number stands on the side away from the turnout. */
function numberAndLie(drawing: Drawing, scale: Scale, points: Points, picture: Picture) {
  const at = scale.node(points.node);
  const branch = scale.ends(points.reverse).find((end) => end.y !== at.y) ?? at;
  const rises = branch.y < at.y;
  const shift = points.partner ? 7 : scale.isDouble ? 4 : rises ? -8 : 20;
  const lie = drawing.words[picture.reversed.includes(points.id) ? "reverse" : "normal"] ?? "";
  return svg`<text class="middle small bright" x=${Math.sign(branch.x - at.x) * shift} y=${rises ? 21 : -13}>${
    points.number
  } ${lie.charAt(0).toUpperCase()}</text>`;
}

/** The spur of trap points leads off between the two lines, away from the signals. It is dim once they are clamped shut. */
function trap(scale: Scale, points: Points, clamped: boolean) {
  const at = scale.node(points.node);
  const inward = at.y > scale.mainY ? -1 : 1;
  const toward = Math.sign((scale.ends(points.normal).find((end) => end.x !== at.x) ?? at).x - at.x);
  return svg`<path class="spur ${clamped ? "shut" : ""}" d="M0 0l${toward * 11} ${inward * 9}"/>
    <text class="middle small bright" y=${inward > 0 ? 21 : -13}>${points.number}</text>`;
}
