import { css, html, LitElement } from "lit";
import { customElement, query, state } from "lit/decorators.js";
import type { GroundFrame, Strip } from "./ground";
import type { GroundStrip } from "./ground-strip";
import { clock, type Drawing, type Frame } from "./railway";
import type { SectionPanel } from "./section-panel";

type Film = Story & ({ drawing: Drawing; frames: Frame[] } | { strip: Strip; frames: GroundFrame[] });

interface Story {
  from: number;
  until: number;
  captions: { time: number; words: string }[];
  markers: { time: number; severity: string; words: string }[];
}

const SPEEDS = [10, 60, 300];

/** A finished duty on the panel. The marks above the scrubber jump to the findings. */
@customElement("duty-replay")
export class DutyReplay extends LitElement {
  static styles = css`
    :host { display: block; background: #fff; border-radius: 10px; overflow: hidden; }
    .controls { display: flex; gap: 12px; align-items: center; padding: 14px 16px 0; }
    button, select { font: inherit; font-weight: 700; height: 32px; padding: 0 12px; border: 1px solid #b9c4d0; border-radius: 6px; background: #fff; color: inherit; cursor: pointer; }
    .play { width: 76px; }
    output { font-size: 20px; font-weight: 700; font-variant-numeric: tabular-nums; }
    .scrubber { position: relative; flex: 1; }
    input { width: 100%; margin: 0; accent-color: #0b57a4; }
    .marker { position: absolute; bottom: 19px; translate: -50% 0; width: 18px; height: 18px; padding: 0; border: 0; border-radius: 50% 50% 50% 50% / 40% 40% 60% 60%; color: #fff; font-size: 12px; background: #526274; }
    .marker.critical { background: #b3261e; }
    .marker.major { background: #9a5b00; }
    p { margin: 0; padding: 6px 16px 10px; min-height: 1.45em; }
  `;

  @state() private film?: Film;
  @state() private time = 0;
  @state() private playing = false;
  @query("section-panel") private panel!: SectionPanel;
  @query("ground-strip") private strip!: GroundStrip;
  private speed = 60;
  private next = 0;

  /** It opens at an accident, if there was one, and otherwise at the start. */
  async load(film: Film) {
    this.film = film;
    this.time = film.frames.at(-1)?.picture.accident.length ? film.until : film.from;
    await this.updateComplete;
    if ("strip" in film) this.strip.load(film.strip, film.frames, this.time);
    else this.panel.load(film.drawing, film.frames, this.time);
  }

  show(time: number) {
    this.seek(time);
    this.scrollIntoView({ block: "nearest" });
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.pause();
  }

  render() {
    const { from = 0, until = 0, captions = [], markers = [] } = this.film ?? {};
    const onTheGround = this.film && "strip" in this.film;
    const words = (this.film && ("strip" in this.film ? this.film.strip : this.film.drawing).words) ?? {};
    const last = captions.filter((caption) => caption.time <= this.time).at(-1);
    const told = captions.filter((caption) => caption.time === last?.time).map((caption) => caption.words);
    const along = (time: number) => `calc(8px + (100% - 16px) * ${(time - from) / Math.max(1, until - from)})`;
    return html`${onTheGround ? html`<ground-strip .time=${this.time}></ground-strip>` : html`<section-panel .time=${this.time}></section-panel>`}
      <div class="controls">
        <button class="play" @click=${this.playing ? this.pause : this.play}>${this.playing ? words.pause : words.play}</button>
        <select aria-label=${words.speed ?? ""} @change=${this.changeSpeed}>
          ${SPEEDS.map((speed) => html`<option value=${speed} ?selected=${speed === this.speed}>×${speed}</option>`)}
        </select>
        <output>${clock(this.time)}</output>
        <div class="scrubber">
          <input type="range" aria-label=${words.scrub ?? ""} aria-valuetext=${clock(this.time)} min=${from} max=${until} .value=${String(this.time)}
            @input=${({ target }: Event) => this.seek(Number((target as HTMLInputElement).value))}>
          ${markers.map(
            (
              marker,
            ) => html`<button class="marker ${marker.severity}" style="left: ${along(marker.time)}" title=${marker.words}
              aria-label=${marker.words} @click=${() => this.seek(marker.time)}>!</button>`,
          )}
        </div>
      </div>
      <p>${last ? `${clock(last.time)} · ${told.join(" ")}` : ""}</p>`;
  }

  private changeSpeed({ target }: Event) {
    this.speed = Number((target as HTMLSelectElement).value);
  }

  private seek(time: number) {
    this.pause();
    this.time = time;
  }

  private pause() {
    cancelAnimationFrame(this.next);
    this.playing = false;
  }

  private play() {
    const { from = 0, until = 0 } = this.film ?? {};
    let before = performance.now();
    const advance = () => {
      const now = performance.now();
      this.time = Math.min(until, this.time + (this.speed * (now - before)) / 1000);
      this.playing = this.time < until;
      before = now;
      if (this.playing) this.next = requestAnimationFrame(advance);
    };
    this.time = this.time < until ? this.time : from;
    advance();
  }
}
