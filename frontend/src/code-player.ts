import { html, LitElement, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { drawMarks, INSTRUMENTS, type InstrumentName } from "./code-instruments";
import type { Hush } from "./sound";

/** Far longer than a pause, so that two codes are not heard as one. */
const TURN_MILLIS = 1600;

/** One code sounds at a time: the first of these. The rest wait their turn. */
let queue: CodePlayer[] = [];

/** Sounds a code, and lights each beat or blast in time with it. With sound off it still lights them. */
@customElement("code-player")
export class CodePlayer extends LitElement {
  @property() instrument: InstrumentName = "bell";
  @property() code = "";
  /** The code in words. */
  @property() pattern = "";
  @property() label = "";
  /** With this, nothing of the code shows before it has sounded, and these words stand in its place. */
  @property() veil = "";
  @property({ type: Boolean }) autoplay = false;
  @state() private sounding?: number;
  @state() private played = false;
  private timers: number[] = [];
  private hush?: Hush;

  protected createRenderRoot() {
    return this;
  }

  protected firstUpdated() {
    if (this.autoplay && this.isConnected && queue.push(this) === 1) this.play();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    if (queue.includes(this)) CodePlayer.silence();
  }

  async focus(options?: FocusOptions) {
    await this.updateComplete;
    this.querySelector("button")?.focus(options);
  }

  render() {
    const name = this.veil ? nothing : `${this.label} ${this.pattern}`;
    return html`<button type="button" class="button" aria-label=${name} @click=${this.playNow}>${this.label}</button>
      <span class="code-marks" aria-hidden="true">${this.marks()}</span>
      ${
        this.veil
          ? html`<span class="code-unseen" role="status">${this.played ? this.pattern : ""}</span>`
          : html`<span class="code-pattern">${this.pattern}</span>`
      }`;
  }

  private marks() {
    const strokes = INSTRUMENTS[this.instrument].notesOf(this.code).map(({ stroke }) => stroke);
    if (!this.veil || this.played) return drawMarks(strokes, this.sounding);
    return this.sounding === undefined ? this.veil : drawMarks(strokes.slice(0, this.sounding + 1), this.sounding);
  }

  private static silence() {
    for (const player of queue) player.stop();
    queue = [];
  }

  private playNow() {
    CodePlayer.silence();
    queue = [this];
    this.play();
  }

  private play() {
    const instrument = INSTRUMENTS[this.instrument];
    this.played = false;
    this.sounding = 0;
    this.hush = instrument.play(this.code);
    let end = 0;
    for (const [index, { at, seconds }] of instrument.notesOf(this.code).entries()) {
      this.later(1000 * at, () => {
        this.sounding = index;
      });
      end = 1000 * (at + seconds);
    }
    this.later(end, () => {
      this.sounding = undefined;
      this.played = true;
    });
    this.later(end + TURN_MILLIS, () => {
      queue.shift()?.stop();
      queue[0]?.play();
    });
  }

  private later(millis: number, step: () => void) {
    this.timers.push(setTimeout(step, millis));
  }

  private stop() {
    for (const timer of this.timers.splice(0)) clearTimeout(timer);
    this.hush?.();
    this.sounding = undefined;
  }
}
