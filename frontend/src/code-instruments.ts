// The two instruments of the code trainer behind one face, and the marks that show their strokes.
import { html } from "lit";
import { bellCode, bellNotes, ring } from "./bell";
import type { Hush, Note, Stroke } from "./sound";
import { whistle, whistleCode, whistleNotes } from "./whistle";

export type InstrumentName = "bell" | "whistle";

interface Instrument {
  strokes: Stroke[];
  /** The server takes no longer code. */
  mostStrokes: number;
  notesOf(code: string): Note[];
  codeOf(strokes: Stroke[]): string;
  play(code: string): Hush;
}

export const INSTRUMENTS: Record<InstrumentName, Instrument> = {
  bell: { strokes: ["beat", "pause"], mostStrokes: 30, notesOf: bellNotes, codeOf: bellCode, play: ring },
  whistle: {
    strokes: ["short", "long", "continuous"],
    mostStrokes: 20,
    notesOf: whistleNotes,
    codeOf: whistleCode,
    play: whistle,
  },
};

/** The mark at `sounding` is lit, and those after it are hollow. */
export function drawMarks(strokes: Stroke[], sounding = strokes.length) {
  const stateOf = (index: number) => (index < sounding ? "" : index === sounding ? "sounding" : "unsounded");
  return strokes.map((stroke, index) => html`<i class="code-mark ${stroke} ${stateOf(index)}"></i>`);
}
