// Where each train is at a moment, and how it is drawn.
import { nothing, svg } from "lit";
import { extent } from "./hazards";
import { latest, type Picture, signOf, type Train, type Vehicle } from "./railway";
import type { Point, Scale } from "./scale";

const ENGINE_METRES = 20;
const GAP = 3;
const SHORTEST_ENGINE = 16;

export interface Placed {
  train: Train;
  tracks: string[];
  moving: boolean;
  sign: number;
  /** Pixels: the nose, and the length of one coach or wagon. */
  nose: number;
  unit: number;
}

const isHauled = ({ kind }: Vehicle) => kind === "coach" || kind === "wagon";
const sizeOf = (one: Vehicle, unit: number) => (isHauled(one) ? unit : Math.max(SHORTEST_ENGINE, unit));
const lengthOf = ({ train, unit }: Placed) => train.vehicles.reduce((sum, one) => sum + sizeOf(one, unit), 0);
const tailOf = (placed: Placed) => placed.nose - placed.sign * lengthOf(placed);

/** A train is drawn longer than it is, so it may have to be moved clear of what stands close by on its line. */
export function place({ trains, obstructions }: Picture, scale: Scale, time: number): Placed[] {
  const placed = trains.flatMap((train) => locate(train, scale, time) ?? []);
  const isOn = (one: Placed, x: number, y: number) => Math.abs(scale.y(one.tracks, x) - y) < 8;
  for (const one of placed) {
    const behind = [
      ...obstructions.map((mark) => extent(scale, mark)),
      ...placed
        .filter((other) => other.sign !== one.sign && lengthOf(other) >= lengthOf(one))
        .map((other) => ({
          x: (other.nose + tailOf(other)) / 2,
          y: scale.y(other.tracks, tailOf(other)),
          half: lengthOf(other) / 2,
          end: other.nose,
        })),
    ];
    for (const thing of behind) {
      const passed = (one.nose - ("end" in thing ? thing.end : thing.x)) * one.sign > GAP + 1;
      const overlap = thing.half + GAP - (tailOf(one) - thing.x) * one.sign;
      if (passed && overlap > 0 && isOn(one, tailOf(one), thing.y)) one.nose += one.sign * overlap;
    }
  }
  placed.sort((one, other) => other.nose * other.sign - one.nose * one.sign);
  placed.forEach((behind, i) => {
    const { sign } = behind;
    for (const ahead of placed.slice(0, i)) {
      const y = scale.y(ahead.tracks, behind.nose);
      if (
        ahead.sign === sign &&
        isOn(behind, behind.nose, y) &&
        ahead.tracks.some((id) => behind.tracks.includes(id))
      ) {
        behind.nose = sign * Math.min(sign * behind.nose, sign * tailOf(ahead) - GAP);
      }
    }
  });
  return placed;
}

function locate(train: Train, scale: Scale, time: number): Placed | undefined {
  const at = latest(train.places, ({ leg }) => !leg || leg.start <= time);
  if (!at) return undefined;
  const { leg } = at;
  const sign = signOf(train.facing);
  const head = leg
    ? leg.from + (leg.to - leg.from) * Math.min(1, Math.max(0, (time - leg.start) / (leg.end - leg.start)))
    : at.head;
  const room = Math.abs(scale.x(head) - scale.x(head - sign * 500));
  const unit = Math.min(27, Math.max(9, room / 5.5));
  const nose = train.powered
    ? scale.x(head)
    : scale.x(head + sign * ENGINE_METRES) - sign * (Math.max(SHORTEST_ENGINE, unit) + 7);
  return { train, tracks: at.tracks, moving: leg !== null, sign, nose, unit };
}

/** The ends of the vehicles from the nose back, each a vehicle's length from the last even over a crossover. */
function couplings({ train, tracks, nose, unit, sign }: Placed, scale: Scale): Point[] {
  const at = (x: number) => ({ x, y: scale.y(tracks, x) });
  let front = at(nose);
  const found = [front];
  for (const one of train.vehicles) {
    const size = sizeOf(one, unit);
    let [short, long] = [0, size];
    while (long - short > 0.1) {
      const tried = (short + long) / 2;
      if (Math.hypot(tried, at(front.x - sign * tried).y - front.y) < size) short = tried;
      else long = tried;
    }
    front = at(front.x - sign * long);
    found.push(front);
  }
  return found;
}

export function drawTrain(placed: Placed, scale: Scale, night: boolean, name: string) {
  const { train, unit, sign, moving } = placed;
  const ends = couplings(placed, scale);
  const [nose, tail] = [ends[0], ends.at(-1)];
  const middle = ends[Math.floor(train.vehicles.length / 2)];
  if (!nose || !tail || !middle) return svg``;
  const x = (nose.x + tail.x) / 2;
  return svg`${train.vehicles.map((one, i) => {
    const [front = nose, back = tail] = [ends[i], ends[i + 1]];
    const half = sizeOf(one, unit) / 2;
    const slope = (Math.atan2(sign * (front.y - back.y), sign * (front.x - back.x)) * 180) / Math.PI;
    return svg`<g transform="translate(${(front.x + back.x) / 2} ${(front.y + back.y) / 2}) rotate(${slope}) scale(${sign} 1)">
      ${night && i === 0 && moving && !one.dead && !isHauled(one) ? svg`<path class="beam" d="M${half} 0l34 -8v16z"/>` : nothing}
      <g class="vehicle" transform=${one.turned ? "scale(-1 1)" : nothing}>${vehicle(one, half - 0.75)}</g></g>`;
  })}
  <text class="float label middle" data-line=${middle.y} x=${x} y=${middle.y - 11}>${name}${
    train.remark ? svg`<tspan class="remark"> · ${train.remark}</tspan>` : nothing
  }</text>`;
}

function vehicle(one: Vehicle, half: number) {
  const { kind, dead } = one;
  if (isHauled(one)) {
    return svg`<rect class=${kind} x=${-half} y="-7" width=${2 * half} height="14" rx="2.5"/>
      ${kind === "coach" ? svg`<path class="windows" d="M${2.5 - half} -2H${half - 2}"/>` : nothing}`;
  }
  return svg`<path class="${kind} ${dead ? "dead" : ""}" d="M${-half} -7H${half - 6}l6 6v8H${-half}z"/>
    ${
      dead
        ? svg`<path class="cross" d="M-4.5 -3l7 7m0 -7l-7 7"/>`
        : svg`<rect class="cab" x=${half - 10} y="-4.5" width="4.5" height="4.5"/>`
    }`;
}
