// What the bell and the whistle share. Whether sound is on is remembered in this browser.
const QUIET = "lineclear.quiet";
const FADE_SECONDS = 0.015;
let speaker: GainNode | undefined;

export type Stroke = "beat" | "pause" | "short" | "long" | "continuous";

/** A stroke, and when it falls, in seconds from the start of its code. */
export interface Note {
  stroke: Stroke;
  at: number;
  seconds: number;
}

/** Schedules one note, and returns its oscillators. */
export type Voice = (out: AudioNode, at: number, seconds: number) => OscillatorNode[];

/** Cuts a sound short. */
export type Hush = () => void;

export const soundIsOn = () => localStorage.getItem(QUIET) !== "true";

export function switchSound(on: boolean) {
  localStorage.setItem(QUIET, String(!on));
  if (speaker) speaker.gain.value = Number(on);
}

/** Lays strokes end to end, with a gap after each. */
export function inTime(strokes: Stroke[], secondsOf: (stroke: Stroke) => number, gap: number): Note[] {
  let next = 0;
  return strokes.map((stroke) => {
    const note = { stroke, at: next, seconds: secondsOf(stroke) };
    next += note.seconds + gap;
    return note;
  });
}

/** Sounds the notes, unless sound is off. */
export function sound(notes: Note[], voice: Voice): Hush {
  if (!soundIsOn()) return () => {};
  const awake = wake();
  const { context } = awake;
  const out = new GainNode(context);
  out.connect(awake);
  const start = context.currentTime;
  const tones = notes
    .filter(({ stroke }) => stroke !== "pause")
    .flatMap(({ at, seconds }) => voice(out, start + at, seconds));
  return () => {
    out.gain.setTargetAtTime(0, context.currentTime, FADE_SECONDS);
    for (const oscillator of tones) oscillator.stop(context.currentTime + 6 * FADE_SECONDS);
  };
}

export function tone(out: AudioNode, options: OscillatorOptions, at: number, seconds: number) {
  const oscillator = new OscillatorNode(out.context, options);
  oscillator.connect(out);
  oscillator.start(at);
  oscillator.stop(at + seconds);
  return oscillator;
}

/** A browser suspends a context that was made before the person touched the page. */
function wake() {
  if (!speaker) {
    speaker = new GainNode(new AudioContext());
    speaker.connect(speaker.context.destination);
  }
  speaker.gain.value = 1;
  void (speaker.context as AudioContext).resume();
  return speaker;
}
