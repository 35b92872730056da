import { html, LitElement } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { PAUSE_MILLIS } from "./bell";
import { drawMarks, INSTRUMENTS, type InstrumentName } from "./code-instruments";
import type { Hush, Stroke } from "./sound";
import { HELD_MILLIS, holdWhistle } from "./whistle";

/** A bell code has at most five groups. */
const MOST_PAUSES = 4;

const worksKey = ({ key }: KeyboardEvent) => key === " " || key === "Enter";

const blastOf = (millis: number): Stroke =>
  millis >= HELD_MILLIS.continuous ? "continuous" : millis >= HELD_MILLIS.long ? "long" : "short";

/** Builds a code, in time on a plunger or whistle key, or from buttons. It hands the code over and judges nothing. */
@customElement("code-key")
export class CodeKey extends LitElement {
  @property() instrument: InstrumentName = "bell";
  @property({ type: Object }) words: Record<string, string> = {};
  @state() private strokes: Stroke[] = [];
  /** When the key went down, while it is down. */
  @state() private downAt?: number;
  /** What the whistle key would give if it were let go now. */
  @state() private blast?: Stroke;
  /** When the plunger was last tapped, unless a button has been used since. */
  private lastTap?: number;
  private timers: number[] = [];
  private hush?: Hush;

  protected createRenderRoot() {
    return this;
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.quieten();
  }

  async focus(options?: FocusOptions) {
    await this.updateComplete;
    this.querySelector("button")?.focus(options);
  }

  render() {
    const { words, strokes } = this;
    const shown = this.blast ? [...strokes, this.blast] : strokes;
    const empty = strokes.length === 0;
    return html`<div class="code-marks" aria-hidden="true">
        ${shown.length ? drawMarks(shown, strokes.length) : words.empty}
        <span class="code-pattern">${this.blast ? this.nameOf(this.blast) : this.readOut()}</span></div>
      <span class="code-unseen" role="status">${this.readOut()}</span>
      <div class="code-timed">
        <button type="button" class="code-knob ${this.instrument}" ?data-down=${this.downAt !== undefined}
          aria-label=${words.key ?? ""} aria-describedby="code-how"
          @pointerdown=${this.pointerDown} @pointerup=${this.release} @pointercancel=${this.release}
          @keydown=${this.keyDown} @keyup=${this.keyUp} @blur=${this.release} @click=${this.assistedClick}
          @contextmenu=${(event: Event) => event.preventDefault()}></button>
        <p><strong>${words.key}</strong><br><span id="code-how" class="muted">${words.how}</span></p>
      </div>
      <div class="row"><span class="muted">${words.untimed}</span>
        ${INSTRUMENTS[this.instrument].strokes.map((stroke) =>
          this.button(stroke, !this.takes(stroke), () => this.addUntimed(stroke)),
        )}</div>
      <div class="row">${this.button("check", empty, () => this.check(), "primary")}
        ${this.button("undo", empty, () => this.keep(strokes.slice(0, -1)))}
        ${this.button("clear", empty, () => this.keep([]))}</div>`;
  }

  /** A button that cannot act is not `disabled`, which would drop the keyboard's focus. */
  private button(word: string, idle: boolean, act: () => void, style = "") {
    return html`<button type="button" class="button ${style}" aria-disabled=${idle}
      @click=${() => idle || act()}>${this.words[word]}</button>`;
  }

  private nameOf(stroke: Stroke) {
    return this.words[stroke]?.toLowerCase();
  }

  private readOut() {
    if (this.instrument === "whistle") return this.strokes.map((stroke) => this.nameOf(stroke)).join(", ");
    const pause = ` ${this.nameOf("pause")} `;
    const groups = this.strokes.length ? INSTRUMENTS.bell.codeOf(this.strokes).replaceAll("-", pause) : "";
    return this.strokes.at(-1) === "pause" ? groups + pause : groups;
  }

  private pointerDown(event: PointerEvent) {
    if (event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.press(event);
  }

  private keyDown(event: KeyboardEvent) {
    if (!worksKey(event)) return;
    event.preventDefault();
    if (!event.repeat) this.press(event);
  }

  private keyUp(event: KeyboardEvent) {
    if (!worksKey(event)) return;
    event.preventDefault();
    this.release(event);
  }

  /** Screen readers and voice control click with no pointer or key going down. */
  private assistedClick(event: MouseEvent) {
    if (event.detail === 0) this.addUntimed(this.instrument === "bell" ? "beat" : "short");
  }

  private press({ timeStamp }: Event) {
    if (this.downAt !== undefined) return;
    this.downAt = timeStamp;
    if (this.instrument === "bell") {
      if (timeStamp - (this.lastTap ?? timeStamp) > PAUSE_MILLIS) this.add("pause");
      this.addUntimed("beat");
      this.lastTap = timeStamp;
      return;
    }
    this.quieten();
    this.hush = holdWhistle();
    this.blast = "short";
    this.timers = Object.values(HELD_MILLIS).map((millis) =>
      setTimeout(() => {
        this.blast = blastOf(millis);
      }, millis),
    );
  }

  private release({ timeStamp }: Event) {
    if (this.downAt !== undefined && this.instrument === "whistle") {
      this.quieten();
      this.add(blastOf(timeStamp - this.downAt));
    }
    this.downAt = undefined;
  }

  private addUntimed(stroke: Stroke) {
    const { play, codeOf } = INSTRUMENTS[this.instrument];
    this.add(stroke);
    if (stroke === "pause") return;
    // A bell rings on under the next beat. A horn gives one blast at a time.
    if (this.instrument === "whistle") this.quieten();
    this.hush = play(codeOf([stroke]));
  }

  private takes(stroke: Stroke) {
    const { strokes } = this;
    const pauses = strokes.filter((any) => any === "pause").length;
    const fits = stroke !== "pause" || (strokes.at(-1) === "beat" && pauses < MOST_PAUSES);
    return fits && strokes.length < INSTRUMENTS[this.instrument].mostStrokes;
  }

  private add(stroke: Stroke) {
    if (this.takes(stroke)) this.keep([...this.strokes, stroke]);
  }

  private keep(strokes: Stroke[]) {
    this.strokes = strokes;
    this.lastTap = undefined;
  }

  private quieten() {
    for (const timer of this.timers.splice(0)) clearTimeout(timer);
    this.hush?.();
    this.blast = undefined;
  }

  private check() {
    this.dispatchEvent(new CustomEvent("answer", { detail: INSTRUMENTS[this.instrument].codeOf(this.strokes) }));
  }
}
