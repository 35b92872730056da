// What the server sends. Positions are metres along the line, and times are railway seconds.
export type Direction = "up" | "down";
export type Aspect = "stop" | "caution" | "attention" | "proceed";

export interface Station {
  id: string;
  name: string;
  hindiName: string;
  stationClass: string;
  metres: number;
  lines: { name: string; track: string; platform: boolean }[];
}

export interface Track {
  id: string;
  downNode: string;
  upNode: string;
  station: string;
}

/** Trap points have no reverse track. The partner is the other end of a crossover. */
export interface Points {
  id: string;
  station: string;
  number: string;
  node: string;
  normal: string;
  reverse: string;
  partner: string;
}

export interface Signal {
  id: string;
  station: string;
  kind: "distant" | "home" | "starter" | "advanced-starter" | "stop-board" | "hut" | "calling-on";
  direction: Direction;
  node: string;
}

/** A gradient's fall is positive if it drops going Up. */
export interface Landmark {
  kind: string;
  name: string;
  from: number;
  to: number;
  fall: number;
}

export interface Layout {
  stations: Record<string, Station>;
  nodes: Record<string, { metres: number; row: number }>;
  tracks: Record<string, Track>;
  points: Record<string, Points>;
  signals: Record<string, Signal>;
  sections: { worked: Direction[] }[];
  landmarks: Landmark[];
}

export interface Drawing {
  layout: Layout;
  post: string;
  weather: "clear" | "rain" | "fog";
  dark: boolean;
  worked: boolean;
  names: Record<string, string>;
  words: Record<string, string>;
}

export interface Place {
  tracks: string[];
  head: number;
  leg: { from: number; to: number; start: number; end: number } | null;
}

export interface Vehicle {
  kind: string;
  turned: boolean;
  dead: boolean;
}

export interface Train {
  id: string;
  number: string;
  label: string;
  remark: string;
  facing: Direction;
  powered: boolean;
  vehicles: Vehicle[];
  places: Place[];
}

export interface Mark {
  tracks: string[];
  from: number;
  to: number;
  label: string;
  detail: string;
}

export interface Picture {
  trains: Train[];
  aspects: Record<string, Aspect>;
  reversed: string[];
  locked: string[];
  clamped: string[];
  routes: string[];
  notes: Record<string, string>;
  obstructions: Mark[];
  restrictions: Mark[];
  precautions: Mark[];
  accident: Mark[];
  weather: Drawing["weather"];
}

export interface Frame {
  time: number;
  picture: Picture;
}

/** The last of a list in time order that has begun, or the first if none has. */
export function latest<T>(list: T[], begun: (item: T) => boolean): T | undefined {
  return list.filter(begun).at(-1) ?? list[0];
}

export function clock(time: number): string {
  const two = (part: number) => String(Math.floor(part)).padStart(2, "0");
  return `${two((time / 3600) % 24)}:${two((time / 60) % 60)}`;
}

export const signOf = (direction: Direction) => (direction === "up" ? 1 : -1);
