// The three block instruments, each on a face of 270 by 250 with its plunger at the bottom right.
import { nothing, svg } from "lit";

export type Position = "line-closed" | "line-clear" | "train-on-line";

/** On a single line `outgoing` and `incoming` are the same, and `sending` says which way the train goes. */
export interface Reading {
  kind: "token" | "tokenless" | "double-line";
  outgoing: Position;
  incoming: Position;
  sending: boolean;
  locked: boolean;
  tokenOut: boolean;
}

export interface Face {
  reading: Reading;
  words: Record<string, string>;
  turn: (position: Position) => void;
  turnKey: () => void;
}

/** From left to right, as on a dial. */
const POSITIONS: Position[] = ["train-on-line", "line-closed", "line-clear"];
const sideOf = (position: Position) => POSITIONS.indexOf(position) - 1;

export function drawFace(face: Face) {
  const { kind } = face.reading;
  return svg`
    <linearGradient id="brass"><stop stop-color="#f6e3a1"/><stop offset="1" stop-color="#b4871f"/></linearGradient>
    <linearGradient id="paint" class=${kind}><stop/><stop offset="1"/></linearGradient>
    <circle cx="135" cy="4" r="3.5" fill="#7c5f17"/><path class="brass" d="M107 28a28 22 0 0 1 56 0z"/>
    <rect x="4" y="27" width="262" height="216" rx=${kind === "token" ? 24 : 8} fill="url(#paint)"/>
    <rect y="240" width="270" height="10" rx="4" fill="#26211d"/>
    <rect class="brass" x="70" y="33" width="130" height="17" rx="3"/>
    <text x="135" y="45.5">${face.words.station?.toUpperCase()}</text>
    ${kind === "double-line" ? doubleLine(face) : kind === "token" ? token(face) : tokenless(face)}`;
}

/** What the face shows, for a screen reader. */
export function describe({ reading, words }: Face): string {
  const { kind, outgoing, incoming, sending, locked, tokenOut } = reading;
  const parts =
    kind === "double-line"
      ? [`${words.going}: ${words[outgoing]}`, `${words.coming}: ${words[incoming]}`, locked && words.locked]
      : [
          words[incoming],
          incoming !== "line-closed" && words[sending ? "going" : "coming"],
          kind === "token" && words[tokenOut ? "token-out" : "token-in"],
        ];
  return parts.filter(Boolean).join(". ");
}

function doubleLine(face: Face) {
  const { reading, words } = face;
  return svg`${dial(73, reading.outgoing, words["dial-going"], words)}
    ${dial(197, reading.incoming, words["dial-coming"], words)}
    ${handle(face, 135, 216, reading.incoming)}
    <g class="worked" transform="translate(32 213)" @click=${face.turnKey}>
      <circle class="brass" r="12"/>
      <g transform="rotate(${reading.locked ? 90 : 0})"><rect class="steel" x="-3" y="-13" width="6" height="26" rx="3"/></g>
      <text class="light small" y="-17">${words["key-plate"]}</text>
      <text class="light small" y="23">${words[reading.locked ? "locked" : "free"]}</text>
    </g>`;
}

function dial(x: number, position: Position, title: string | undefined, words: Face["words"]) {
  return svg`<g transform="translate(${x} 55)">
    <rect class="dial" x="-59" width="118" height="97" rx="6"/><text y="14">${title}</text>
    <g transform="translate(0 69)">
      ${POSITIONS.map(
        (any) => svg`<path class="plate ${any}" transform="rotate(${sideOf(any) * 50})"
          d="M-20.7 -44.4A49 49 0 0 1 20.7 -44.4L9.3 -19.9A22 22 0 0 0 -9.3 -19.9z"/>`,
      )}
      <path d="M-3.5 4L0 -44L3.5 4z" fill="#111" transform="rotate(${sideOf(position) * 50})"/><circle class="brass" r="5"/>
    </g>
    ${plate(0, 85, 96, position, words[position])}
  </g>`;
}

/** A handle or commutator. Clicking the name of a position turns it there. */
function handle({ words, turn }: Face, x: number, y: number, position: Position) {
  return svg`<g transform="translate(${x} ${y})">
    ${POSITIONS.map((any) => {
      const side = sideOf(any);
      return svg`<g class="worked" @click=${() => turn(any)}>${
        side ? tallPlate(side * 51, -24, 50, any, words[any]) : plate(0, -50, 70, any, words[any])
      }</g>`;
    })}
    ${knob(sideOf(position) * 56, 18)}
  </g>`;
}

function tokenless(face: Face) {
  const { reading, words } = face;
  const { incoming, sending } = reading;
  const open = incoming !== "line-closed";
  const lamp = (x: number, y: number, name: string, colour: string, on: boolean) =>
    svg`<g class=${on ? "" : "unlit"}>${plate(x, y, 114, colour, `${on ? "● " : ""}${words[name]}`, 24)}</g>`;
  return svg`<rect class="recess" x="12" y="56" width="246" height="94" rx="5"/>
    ${lamp(135, 74, "line-closed", "line-closed", !open)}
    ${lamp(75, 103, "train-going", "going", open && sending)}
    ${lamp(195, 103, "train-coming", "going", open && !sending)}
    ${lamp(75, 132, "train-on-line", "train-on-line", incoming === "train-on-line")}
    ${lamp(195, 132, "line-clear", "line-clear", incoming === "line-clear")}
    ${handle(face, 135, 216, incoming)}
    ${[0, 1, 2, 3].map((slat) => svg`<rect class="recess" x="20" y=${200 + 8 * slat} width="34" height="3" rx="1.5"/>`)}`;
}

/** The handle goes to Train Going To only when the station ahead gives Line Clear. */
function token({ reading, words, turn }: Face) {
  const { incoming, sending, tokenOut } = reading;
  const side = incoming === "line-closed" ? 0 : sending ? 1 : -1;
  return svg`<rect class="dial" x="16" y="56" width="238" height="118" rx="14"/>
    <g transform="translate(135 118)">
      <g class="worked" @click=${() => turn("line-closed")}>${plate(0, -47, 76, "line-closed", words["line-closed"])}</g>
      <g class="worked" @click=${() => turn("line-clear")}>${tallPlate(-76, 0, 74, "going", words["train-coming"])}</g>
      ${tallPlate(76, 0, 74, "going", words["train-going"])}
      ${knob(side * 90, 26)}
      ${side ? plate(0, 42, 96, incoming, words[incoming]) : nothing}
    </g>
    <g transform="translate(62 208)">
      <rect class="brass" x="-36" y="-22" width="72" height="44" rx="22"/>
      <rect class="recess" x="-31" y="-17" width="62" height="34" rx="17"/>
      ${tokenOut ? svg`<circle class="empty" r="12"/>` : svg`<circle class="steel" r="14"/><circle class="recess" r="4"/>`}
      <text class="light" x="76" y="4">${words[tokenOut ? "token-out" : "token-in"]}</text>
    </g>`;
}

function knob(angle: number, radius: number) {
  return svg`<circle class="brass" r=${radius}/><circle class="recess" r=${radius - 4}/>
    <path class="steel" transform="rotate(${angle})" d="M0 ${-radius - 9}l6 12V${radius - 6}a6 6 0 0 1 -12 0V${3 - radius}z"/>
    <circle class="brass" r="3"/>`;
}

function plate(x: number, y: number, width: number, colour: string, words: string | undefined, height = 16) {
  return svg`<g class=${colour} transform="translate(${x} ${y})">
    <rect class="plate" x=${-width / 2} y=${-height / 2} width=${width} height=${height} rx="3"/>
    <text class="small" y="3.5">${words}</text></g>`;
}

/** A plate with its last word on a second line. */
function tallPlate(x: number, y: number, width: number, colour: string, words = "") {
  return svg`<g class=${colour} transform="translate(${x} ${y})">
    <rect class="plate" x=${-width / 2} y="-14" width=${width} height="28" rx="3"/>
    ${words.split(/ (?=\S+$)/).map((line, i) => svg`<text class="small" y=${11 * i - 2}>${line}</text>`)}</g>`;
}
