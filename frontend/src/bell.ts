// The sound of the block bell. Whether it is on is remembered in this browser.
const QUIET = "lineclear.quiet";
const BEAT_SECONDS = 0.28;
let audio: AudioContext | undefined;

export const soundIsOn = () => localStorage.getItem(QUIET) !== "true";

export function switchSound(on: boolean) {
  localStorage.setItem(QUIET, String(!on));
}

/** Rings a code such as 6-2. */
export function ring(code: string) {
  if (!soundIsOn()) return;
  audio ??= new AudioContext();
  let at = audio.currentTime;
  for (const beats of code.split("-").map(Number)) {
    for (let beat = 0; beat < beats; beat++) {
      strike(audio, at);
      at += BEAT_SECONDS;
    }
    at += 2 * BEAT_SECONDS;
  }
}

function strike(context: AudioContext, at: number) {
  const fade = new GainNode(context, { gain: 0 });
  fade.gain.setValueAtTime(0.1, at).exponentialRampToValueAtTime(0.001, at + 0.7);
  fade.connect(context.destination);
  for (const frequency of [1180, 2830]) {
    const tone = new OscillatorNode(context, { frequency });
    tone.connect(fade);
    tone.start(at);
    tone.stop(at + 0.7);
  }
}
