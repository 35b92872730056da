// The sound of the block bell.
import { type Hush, inTime, type Note, type Stroke, sound, tone, type Voice } from "./sound";

export { soundIsOn, switchSound } from "./sound";

/** A longer gap than this between two taps on a plunger is a pause in the code. */
export const PAUSE_MILLIS = 900;
const BEAT_SECONDS = 0.28;
/** With the beat before it, this is longer than PAUSE_MILLIS, so that a code tapped as it was heard comes out right. */
const PAUSE_SECONDS = 3 * BEAT_SECONDS;
const RINGING_SECONDS = 0.7;

export function bellNotes(code: string): Note[] {
  const strokes = code.split("-").flatMap((beats): Stroke[] => ["pause", ...Array<Stroke>(Number(beats)).fill("beat")]);
  return inTime(strokes.slice(1), (stroke) => (stroke === "pause" ? PAUSE_SECONDS : BEAT_SECONDS), 0);
}

/** The code that these beats and pauses make. A pause at the end is no part of it. */
export function bellCode(strokes: Stroke[]) {
  return strokes
    .map((stroke) => (stroke === "pause" ? " " : "."))
    .join("")
    .trim()
    .split(" ")
    .map((group) => group.length)
    .join("-");
}

/** Rings a code such as 6-2. */
export const ring = (code: string): Hush => sound(bellNotes(code), strike);

const strike: Voice = (out, at) => {
  const fade = new GainNode(out.context, { gain: 0 });
  fade.gain.setValueAtTime(0.1, at).exponentialRampToValueAtTime(0.001, at + RINGING_SECONDS);
  fade.connect(out);
  return [1180, 2830].map((frequency) => tone(fade, { frequency }, at, RINGING_SECONDS));
};
