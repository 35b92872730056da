// Where each train is at a moment, and how it is drawn.
import { nothing, svg } from "lit";
import { latest, signOf, type Train } from "./railway";
import type { Scale } from "./scale";

const ENGINE_METRES = 20;
const SINGLE = ["light-engine", "tower-wagon", "motor-trolley"];

export interface Placed {
  train: Train;
  tracks: string[];
  moving: boolean;
  /** Pixels: the nose, the length of one vehicle, and the kind of each from the front. */
  nose: number;
  unit: number;
  vehicles: string[];
}

export function place(trains: Train[], scale: Scale, time: number): Placed[] {
  const placed = trains.flatMap((train) => locate(train, scale, time) ?? []);
  // A vehicle is drawn longer than it is, so one that stands close behind another is pushed back clear of it.
  placed.sort((one, other) => other.nose * signOf(other.train.facing) - one.nose * signOf(one.train.facing));
  placed.forEach((behind, i) => {
    const sign = signOf(behind.train.facing);
    for (const ahead of placed.slice(0, i)) {
      if (
        !behind.moving &&
        !ahead.moving &&
        ahead.train.facing === behind.train.facing &&
        ahead.tracks.at(-1) === behind.tracks.at(-1)
      ) {
        behind.nose = sign * Math.min(sign * behind.nose, sign * ahead.nose - ahead.unit * ahead.vehicles.length - 3);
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
  const single = SINGLE.includes(train.kind);
  const lead = single || train.kind === "diesel-car" ? [train.kind] : train.powered ? ["light-engine"] : [];
  const trailing = single ? 0 : train.kind === "diesel-car" ? 2 : Math.round(train.metres / 100);
  const vehicles = [
    ...(train.attached ? [train.attached] : []),
    ...lead,
    ...Array<string>(trailing).fill(train.kind === "goods" ? "wagon" : "coach"),
  ];
  const room = Math.abs(scale.x(head) - scale.x(head - sign * 500));
  const unit = Math.min(27, Math.max(single ? 16 : 10, room / 5.5));
  const nose = train.powered ? scale.x(head) : scale.x(head + sign * ENGINE_METRES) - sign * (unit + 7);
  return { train, tracks: at.tracks, moving: leg !== null, nose, unit, vehicles };
}

export function drawTrain(
  { train, tracks, nose, unit, vehicles, moving }: Placed,
  scale: Scale,
  night: boolean,
  label: string,
) {
  const sign = signOf(train.facing);
  const middle = nose - (sign * unit * vehicles.length) / 2;
  const y = scale.y(tracks, middle);
  // The label keeps clear of the Starter, which stands over the nose of an Up train and under that of a Down one.
  const labelX = moving ? middle : nose - sign * unit * (train.powered ? 1.9 : 0.7);
  return svg`${vehicles.map((kind, i) => {
    const front = nose - sign * unit * i;
    const [x, back] = [front - (sign * unit) / 2, front - sign * unit];
    const slope = Math.atan2(sign * (scale.y(tracks, front) - scale.y(tracks, back)), unit);
    return svg`<g transform="translate(${x} ${scale.y(tracks, x)}) rotate(${(slope * 180) / Math.PI}) scale(${sign} 1)">
      ${night && i === 0 && moving ? svg`<path class="beam" d="M${unit / 2} 0l34 -8v16z"/>` : nothing}
      ${vehicle(kind, unit / 2 - 1)}</g>`;
  })}
  ${label ? svg`<text class="label ${moving ? "middle" : sign > 0 ? "end" : ""}" x=${labelX} y=${y - 12}>${label}</text>` : nothing}`;
}

function vehicle(kind: string, half: number) {
  if (kind === "coach" || kind === "wagon") {
    return svg`<rect class=${kind} x=${-half} y="-7" width=${2 * half} height="14" rx="2.5"/>
      ${kind === "coach" ? svg`<path class="windows" d="M${2.5 - half} -2H${half - 2}"/>` : nothing}`;
  }
  return svg`<path class=${kind} d="M${-half} -7H${half - 6}l6 6v8H${-half}z"/>
    <rect class="cab" x=${half - 10} y="-4.5" width="4.5" height="4.5"/>`;
}
