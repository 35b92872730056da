import type { Layout, Track } from "./railway";

export const WIDTH = 1346;
export const HEIGHT = 244;
export const MAIN_Y = 134;
const ROW = 50;
const EDGE = 8;

export interface Point {
  x: number;
  y: number;
}

/** A stretch of the panel: a station's yard, or the open line between two. */
export interface Stretch {
  id: string;
  isStation: boolean;
  from: number;
  to: number;
}

function between(value: number, from: number, to: number, low: number, high: number): number {
  return to === from ? low : low + Math.min(1, Math.max(0, (value - from) / (to - from))) * (high - low);
}

/** Puts metres on the panel. Yards are drawn far larger than the open line, and the post's own largest of all. */
export class Scale {
  readonly stretches: Stretch[] = [];
  private readonly stops: { metres: number; x: number }[] = [];

  constructor(
    private readonly layout: Layout,
    post: string,
  ) {
    const tracks = Object.values(layout.tracks);
    for (const track of tracks) {
      const id = track.station || track.id;
      const [from, to] = this.metresOf(track);
      const known = this.stretches.find((stretch) => stretch.id === id);
      if (known) {
        known.from = Math.min(known.from, from);
        known.to = Math.max(known.to, to);
      } else {
        this.stretches.push({ id, isStation: track.station !== "", from, to });
      }
    }
    this.stretches.sort((one, other) => one.from - other.from);
    const neighbours = Math.max(1, Object.keys(layout.stations).length - 1);
    const shareOf = ({ id, isStation }: Stretch) => (id === post ? 0.49 : (isStation ? 0.275 : 0.235) / neighbours);
    let x = EDGE;
    for (const stretch of this.stretches) {
      const width = shareOf(stretch) * (WIDTH - 2 * EDGE);
      this.spread(stretch, x, width);
      x += width;
    }
  }

  x(metres: number): number {
    const after = this.stops.find((stop) => stop.metres >= metres) ?? this.stops.at(-1);
    const before = this.stops.filter((stop) => stop.metres <= metres).at(-1) ?? after;
    return before && after ? between(metres, before.metres, after.metres, before.x, after.x) : 0;
  }

  node(id: string): Point {
    const node = this.layout.nodes[id];
    return { x: this.x(node?.metres ?? 0), y: MAIN_Y + ROW * (node?.row ?? 0) };
  }

  ends(trackId: string): [Point, Point] {
    const track = this.layout.tracks[trackId];
    return [this.node(track?.downNode ?? ""), this.node(track?.upNode ?? "")];
  }

  /** The height of whichever of the tracks is nearest to x. */
  y(tracks: string[], x: number): number {
    const away = ([from, to]: [Point, Point]) => Math.max(from.x - x, x - to.x);
    const [nearest] = tracks.map((id) => this.ends(id)).sort((one, other) => away(one) - away(other));
    return nearest ? between(x, nearest[0].x, nearest[1].x, nearest[0].y, nearest[1].y) : MAIN_Y;
  }

  private metresOf(track: Track): [number, number] {
    return [this.layout.nodes[track.downNode]?.metres ?? 0, this.layout.nodes[track.upNode]?.metres ?? 0];
  }

  /** Running lines get most of a yard's room. Short tracks are stretched and long approaches squeezed. */
  private spread(stretch: Stretch, left: number, width: number) {
    const all = Object.values(this.layout.nodes).map((node) => node.metres);
    const marks = [...new Set(all)].filter((at) => at >= stretch.from && at <= stretch.to).sort((a, b) => a - b);
    const lines = (this.layout.stations[stretch.id]?.lines ?? []).flatMap(
      (line) => this.layout.tracks[line.track] ?? [],
    );
    const isBerth = (at: number) =>
      lines.map((line) => this.metresOf(line)).some(([from, to]) => at > from && at <= to);
    let sum = 0;
    const sums = marks.map((at, i) => {
      const gap = at - (marks[i - 1] ?? at);
      sum += isBerth(at) ? gap / 9 : Math.min(gap, 230) ** 0.55;
      return { metres: at, sum };
    });
    this.stops.push(...sums.map((mark) => ({ metres: mark.metres, x: left + (width * mark.sum) / sum })));
  }
}
