// The sound of the engine whistle: a two-tone air horn.
import { type Hush, inTime, type Note, type Stroke, sound, tone, type Voice } from "./sound";

const GAP_SECONDS = 0.25;
const EDGE_SECONDS = 0.03;
const LOUDNESS = 0.05;
/** A key that sticks does not sound for ever. */
const LONGEST_HELD_SECONDS = 10;
const BLASTS: Record<string, Stroke> = { S: "short", L: "long", C: "continuous" };

/** How long a held key takes to make each blast. Those that are played lie well inside these bounds. */
export const HELD_MILLIS = { long: 450, continuous: 2000 };

const secondsOf = (blast: Stroke) => (blast === "short" ? 0.25 : blast === "long" ? 1 : 3);

export function whistleNotes(code: string): Note[] {
  const blasts = [...code].flatMap((letter) => BLASTS[letter] ?? []);
  return inTime(blasts, secondsOf, GAP_SECONDS);
}

/** The code that these blasts make. */
export function whistleCode(blasts: Stroke[]) {
  return blasts.map((blast) => Object.keys(BLASTS).find((letter) => BLASTS[letter] === blast)).join("");
}

/** Sounds a code such as SSL: S is a short blast, L a long one and C a continuous one. */
export const whistle = (code: string): Hush => sound(whistleNotes(code), horn);

/** Sounds until it is hushed. */
export const holdWhistle = (): Hush => sound([{ stroke: "continuous", at: 0, seconds: LONGEST_HELD_SECONDS }], horn);

const horn: Voice = (out, at, seconds) => {
  const valve = new GainNode(out.context, { gain: 0 });
  valve.gain
    .setValueAtTime(0, at)
    .linearRampToValueAtTime(LOUDNESS, at + EDGE_SECONDS)
    .setValueAtTime(LOUDNESS, at + seconds - EDGE_SECONDS)
    .linearRampToValueAtTime(0, at + seconds);
  valve.connect(new BiquadFilterNode(out.context, { type: "lowpass", frequency: 2200 })).connect(out);
  return [370, 466].map((frequency) => tone(valve, { type: "sawtooth", frequency }, at, seconds));
};
