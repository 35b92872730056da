import { css, html, LitElement } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { PAUSE_MILLIS, ring, soundIsOn, switchSound } from "./bell";
import { describe, drawFace, type Face, type Reading } from "./instrument-faces";

const MOST_GROUPS = 5;
const MOST_BEATS = 99;

/** The instrument and its bell. A code tapped on the plunger is shown, and goes only when it is sent. */
@customElement("block-instrument")
export class BlockInstrument extends LitElement {
  static styles = css`
    :host { display: grid; gap: 3px; justify-items: center; align-content: start; font-size: 13px; color: #526274; }
    .case { position: relative; width: 270px; }
    svg { display: block; }
    text { text-anchor: middle; font-size: 10.5px; font-weight: 700; fill: var(--letters, #1b2733); user-select: none; }
    .small { font-size: 10px; }
    .light { fill: #fff; }
    #paint stop { stop-color: var(--paint); }
    #paint stop + stop { stop-color: var(--shade); }
    .double-line { --paint: #7d4a26; --shade: #573016; }
    .token { --paint: #a3302a; --shade: #6f1b18; }
    .tokenless { --paint: #6b8583; --shade: #465c5c; }
    .line-closed { --plate: #fffdf5; }
    .line-clear { --plate: #17834a; --letters: #fff; }
    .train-on-line { --plate: #c92f26; --letters: #fff; }
    .going { --plate: #f3cf62; }
    .unlit > g { --plate: #2c373b; --letters: #9aa9ad; }
    .plate { fill: var(--plate); stroke: #3c3622; stroke-width: 0.8; }
    .dial { fill: #e9e2cb; stroke: #c79a2e; stroke-width: 2.5; }
    .brass { fill: url(#brass); stroke: #7c5f17; }
    .steel { fill: #dfe5ea; stroke: #4a555f; }
    .recess { fill: #171c1f; }
    .empty { fill: none; stroke: #8b969c; stroke-dasharray: 3 3; }
    .worked { cursor: pointer; }
    .worked:hover { filter: brightness(1.12); }
    button { font: inherit; font-weight: 700; cursor: pointer; padding: 3px 10px; border: 1px solid #b9c4d0; border-radius: 6px; background: #fff; color: #1b2733; }
    .plunger {
      position: absolute; left: 213px; top: 192px; width: 42px; height: 42px; padding: 0; border-radius: 50%; border: 3px solid #7c5f17;
      background: radial-gradient(circle at 35% 30%, #fff0b8, #c79a2e); box-shadow: 0 3px 4px #0008;
    }
    .plunger:active { translate: 0 2px; box-shadow: none; }
    .tapped { display: flex; gap: 6px; align-items: center; min-height: 26px; }
    output { font-weight: 700; font-size: 16px; color: #1b2733; }
  `;

  @property({ type: Object }) reading?: Reading;
  @property({ type: Object }) words: Record<string, string> = {};
  @state() private groups: number[] = [];
  private lastTap = 0;

  render() {
    const code = this.groups.join("-");
    return html`<div class="case">${this.face()}
        <button class="plunger" aria-label=${this.words.plunger ?? ""} @click=${this.tap}></button></div>
      <div>${this.words.heard}</div>
      <div class="tapped">${
        code
          ? html`<output>${code}</output><button @click=${() => this.send(code)}>${this.words.send}</button>
            <button @click=${this.clear}>${this.words.clear}</button>`
          : this.words.tap
      }</div>
      <label><input type="checkbox" .checked=${soundIsOn()} @change=${() => switchSound(!soundIsOn())}> ${this.words.sound}</label>`;
  }

  private face() {
    if (!this.reading) return undefined;
    const face: Face = {
      reading: this.reading,
      words: this.words,
      turn: (position) => this.dispatchEvent(new CustomEvent("turn", { detail: position })),
      turnKey: () => this.dispatchEvent(new Event("key")),
    };
    return html`<svg viewBox="0 0 270 250" role="img" aria-label=${describe(face)}>${drawFace(face)}</svg>`;
  }

  private tap({ timeStamp }: MouseEvent) {
    const beats = this.groups.at(-1);
    if (beats === undefined || timeStamp - this.lastTap > PAUSE_MILLIS) {
      this.groups = [...this.groups, 1].slice(0, MOST_GROUPS);
    } else {
      this.groups = [...this.groups.slice(0, -1), Math.min(MOST_BEATS, beats + 1)];
    }
    this.lastTap = timeStamp;
    ring("1");
  }

  private clear() {
    this.groups = [];
  }

  private send(code: string) {
    this.clear();
    this.dispatchEvent(new CustomEvent("ring", { detail: code }));
  }
}
