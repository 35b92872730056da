import type { Layout, Track } from "./railway";

export const WIDTH = 1346;
const EDGE = 8;
/** The room that a signal's head needs, at full size. */
const HEAD = 52;
/** The shares of the width for the post's yard and for the other yards together. The open line has the rest. */
const SHARES = {
  single: { two: [0.49, 0.23], more: [0.47, 0.25] },
  double: { two: [0.53, 0.21], more: [0.51, 0.23] },
} as const;

export interface Point {
  x: number;
  y: number;
}

/** A stretch of the panel: one station's yard, or the open line between two. */
export interface Stretch {
  stations: string[];
  from: number;
  to: number;
}

function between(value: number, from: number, to: number, low: number, high: number): number {
  return to === from ? low : low + Math.min(1, Math.max(0, (value - from) / (to - from))) * (high - low);
}

/** Puts metres on the panel. Yards are drawn far larger than the open line, and the post's own largest of all. */
export class Scale {
  readonly stretches: Stretch[];
  readonly isDouble: boolean;
  readonly height: number;
  /** The height of the single line or the Up line, and of the lowest line between stations. */
  readonly mainY: number;
  readonly lowY: number;
  /** How large the signals of other stations are drawn. */
  readonly farSize: number;
  private readonly row: number;
  private readonly stops: { metres: number; x: number }[] = [];
  private readonly tracks = new Map<string, [Point, Point]>();

  constructor(
    private readonly layout: Layout,
    private readonly post: string,
  ) {
    const rows = Object.values(layout.nodes).map((node) => node.row);
    const [top, bottom] = [Math.min(-1, ...rows), Math.max(1, ...rows)];
    const tall = bottom - top > 2;
    this.isDouble = layout.sections[0]?.worked.length === 1;
    this.row = tall ? 48 : 50;
    this.mainY = (tall ? 80 : 84) - top * this.row;
    this.lowY = this.mainY + (this.isDouble ? this.row : 0);
    this.height = this.mainY + bottom * this.row + (tall ? 50 : 60);

    const yards = Object.keys(layout.stations)
      .map((id) => {
        const tracks = Object.values(layout.tracks).filter((track) => track.station === id);
        const metres = tracks.flatMap((track) => this.metresOf(track));
        return { stations: [id], from: Math.min(...metres), to: Math.max(...metres) };
      })
      .sort((one, other) => one.from - other.from);
    this.stretches = yards.flatMap((yard, i) => {
      const next = yards[i + 1];
      return next ? [yard, { stations: [...yard.stations, ...next.stations], from: yard.to, to: next.from }] : [yard];
    });
    const others = Math.max(1, yards.length - 1);
    this.farSize = others > 1 ? 0.42 : 0.62;
    const [own, far] = SHARES[this.isDouble ? "double" : "single"][others > 1 ? "more" : "two"];
    let x = EDGE;
    for (const stretch of this.stretches) {
      const [id = "", next] = stretch.stations;
      const width = (next ? (1 - own - far) / others : id === post ? own : far / others) * (WIDTH - 2 * EDGE);
      if (!next) this.spread(id, stretch, x, width);
      x += width;
    }
  }

  /** Whether the place is at the outer end of another station, beyond which the panel has no line. */
  isOffstage(station: string, metres: number): boolean {
    const middle = this.layout.stations[station]?.metres ?? metres;
    const last = metres < middle ? this.stretches[0] : this.stretches.at(-1);
    return station !== this.post && last?.stations[0] === station;
  }

  x(metres: number): number {
    const after = this.stops.find((stop) => stop.metres >= metres) ?? this.stops.at(-1);
    const before = this.stops.filter((stop) => stop.metres <= metres).at(-1) ?? after;
    return before && after ? between(metres, before.metres, after.metres, before.x, after.x) : 0;
  }

  node(id: string): Point {
    const node = this.layout.nodes[id];
    return { x: this.x(node?.metres ?? 0), y: this.mainY + this.row * (node?.row ?? 0) };
  }

  ends(trackId: string): [Point, Point] {
    const track = this.layout.tracks[trackId];
    const ends = this.tracks.get(trackId) ?? [this.node(track?.downNode ?? ""), this.node(track?.upNode ?? "")];
    this.tracks.set(trackId, ends);
    return ends;
  }

  /** The height of whichever of the tracks is nearest to x. */
  y(tracks: string[], x: number): number {
    const away = ([from, to]: [Point, Point]) => Math.max(from.x - x, x - to.x);
    const [nearest] = tracks.map((id) => this.ends(id)).sort((one, other) => away(one) - away(other));
    return nearest ? between(x, nearest[0].x, nearest[1].x, nearest[0].y, nearest[1].y) : this.mainY;
  }

  private metresOf(track: Track): [number, number] {
    return [this.layout.nodes[track.downNode]?.metres ?? 0, this.layout.nodes[track.upNode]?.metres ?? 0];
  }

  /** Running lines get most of a yard's room. Short tracks are stretched, and each approach just holds its Distant. */
  private spread(id: string, stretch: Stretch, left: number, width: number) {
    const all = Object.values(this.layout.nodes).map((node) => node.metres);
    const marks = [...new Set(all)].filter((at) => at > stretch.from && at < stretch.to).sort((a, b) => a - b);
    const lines = (this.layout.stations[id]?.lines ?? []).flatMap((line) => this.layout.tracks[line.track] ?? []);
    const isBerth = (at: number) =>
      lines.map((line) => this.metresOf(line)).some(([from, to]) => at > from && at <= to);
    const approach = (at: number) => (id === this.post ? HEAD : this.isOffstage(id, at) ? 2 : HEAD * this.farSize);
    let sum = 0;
    const sums = marks.map((at, i) => {
      const gap = at - (marks[i - 1] ?? at);
      sum += isBerth(at)
        ? gap / (id === this.post ? 8 : 6.5)
        : Math.min(gap, 230) ** 0.55 * (this.isOffstage(id, at) ? 0.5 : 1);
      return { metres: at, sum };
    });
    const [first, last] = [left + approach(stretch.from), left + width - approach(stretch.to)];
    this.stops.push(
      { metres: stretch.from, x: left },
      ...sums.map((mark) => ({ metres: mark.metres, x: between(mark.sum, 0, sum, first, last) })),
      { metres: stretch.to, x: left + width },
    );
  }
}
