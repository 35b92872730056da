// What the post's signals and points are called, and what their menus offer.
import type { Drawing, Picture, Points, Signal } from "./railway";

/** `over` is true for OFF, reverse or clamped. */
export interface Order {
  part: "signal" | "points" | "clamp";
  over: boolean;
  words: string | undefined;
}

export interface Lever {
  id: string;
  node: string;
  name: string;
  orders: Order[];
}

const WORKED: Signal["kind"][] = ["home", "starter", "advanced-starter", "calling-on"];

export function leversOf(drawing: Drawing, now: Picture): Lever[] {
  const own = (part: { station: string }) => part.station === drawing.post;
  return [
    ...Object.values(drawing.layout.signals)
      .filter((signal) => own(signal) && WORKED.includes(signal.kind))
      .map((signal) => signalLever(drawing, signal, now)),
    ...Object.values(drawing.layout.points)
      .filter(own)
      .map((points) => pointsLever(drawing, points, now)),
  ];
}

function signalLever({ names, words }: Drawing, { id, node }: Signal, now: Picture): Lever {
  const aspect = now.aspects[id] ?? "stop";
  const over = aspect === "stop";
  const orders: Order[] = [{ part: "signal", over, words: words[over ? "take-off" : "put-back"] }];
  return { id, node, name: `${names[id]}: ${words[aspect]}`, orders };
}

function pointsLever({ layout, words }: Drawing, { id, node, number, reverse, partner }: Points, now: Picture): Lever {
  const [reversed, clamped] = [now.reversed.includes(id), now.clamped.includes(id)];
  const facts = reverse
    ? [
        words[reversed ? "reverse" : "normal"],
        now.locked.includes(id) && words.locked,
        clamped && words.clamped,
        partner && `${words.crossover} ${layout.points[partner]?.number}`,
      ]
    : [words.trap, words[clamped ? "clamped" : "trap-open"]];
  const set: Order = { part: "points", over: !reversed, words: words[reversed ? "set-normal" : "set-reverse"] };
  const clamp: Order = { part: "clamp", over: !clamped, words: words[clamped ? "unclamp" : "clamp"] };
  const name = `${words.points} ${number}: ${facts.filter(Boolean).join(", ")}`;
  return { id, node, name, orders: reverse ? [set, clamp] : [clamp] };
}
