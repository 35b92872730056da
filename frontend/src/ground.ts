// The strip of line as the server describes it, and where each of its metres is drawn.
import type { Drawing } from "./railway";

export type Road = "own" | "adjacent";
export type Side = "rear" | "front";

export interface Motion {
  from: number;
  to: number;
  start: number;
  end: number;
  braking: boolean;
}

export interface Spot {
  road: Road;
  at: number;
}

export interface Laid extends Spot {
  item: string;
}

export interface Strip {
  scene: {
    post: string;
    cause: string;
    night: boolean;
    backTo: number;
    circumstances: string[];
    stretch: { doubleLine: boolean; gradient: number };
    load: { kind: string; length: number };
  };
  weather: Drawing["weather"];
  worked: boolean;
  words: Record<string, string>;
}

export interface GroundPicture {
  walker: Motion;
  train: Motion;
  front: number;
  parted: Motion | null;
  laid: Laid[];
  burst: Laid[];
  on: string[];
  pinned: number;
  signalOff: boolean;
  coming: { side: Side; road: Road; motion: Motion } | null;
  accident: number[];
}

export interface GroundFrame {
  time: number;
  picture: GroundPicture;
}

export const REACH = 1400;
export const HEIGHT = 236;
export const LEFT = 28;
export const RIGHT = 1318;
const MIDDLE = (LEFT + RIGHT) / 2;

export function whereAt({ from, to, start, end, braking }: Motion, time: number) {
  if (time >= end) return to;
  const share = Math.max(0, (time - start) / (end - start));
  return from + (to - from) * (braking ? share * (2 - share) : share);
}

/** Each side has one even scale, from the train or the work outwards. What lies between is squeezed to fit. */
export class Ruler {
  readonly rearX: number;
  readonly frontX: number;
  private readonly perMetre: number;

  constructor(
    private readonly strip: Strip,
    readonly front: number,
  ) {
    const half = strip.scene.post === "engineer" ? 30 : 100;
    this.rearX = MIDDLE - half;
    this.frontX = MIDDLE + half;
    this.perMetre = (this.rearX - LEFT) / REACH;
  }

  x(at: number) {
    if (at <= 0) return this.rearX + at * this.perMetre;
    if (at >= this.front) return this.frontX + (at - this.front) * this.perMetre;
    return this.rearX + ((this.frontX - this.rearX) * at) / this.front;
  }

  y(road: Road) {
    return road === "adjacent" ? 84 : this.strip.scene.stretch.doubleLine ? 150 : 130;
  }

  /** Metres ahead of the front or, if negative, behind the rear. */
  beyond(at: number) {
    return at < 0 ? at : Math.max(0, at - this.front);
  }

  place(beyond: number) {
    const within = Math.max(-REACH, Math.min(REACH, beyond));
    return within > 0 ? this.front + within : within;
  }

  /** The spot nearest to a point of the picture, to ten metres. */
  spotAt(x: number, y: number): Spot {
    const off = x < this.rearX ? x - this.rearX : Math.max(0, x - this.frontX);
    const adjacent = this.strip.scene.stretch.doubleLine && y < (this.y("own") + this.y("adjacent")) / 2 - 8;
    return { road: adjacent ? "adjacent" : "own", at: this.place(10 * Math.round(off / this.perMetre / 10)) };
  }
}
