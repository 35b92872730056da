import { css, html, LitElement, nothing, svg } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { ring, soundIsOn, switchSound } from "./bell";

/** A longer gap than this between two taps is a pause in the code. */
const PAUSE_MILLIS = 900;
const MOST_GROUPS = 5;
const MOST_BEATS = 99;
const SECTORS = [
  { position: "train-on-line", angle: -52, colour: "#d7352b", ink: "#fff" },
  { position: "line-closed", angle: 0, colour: "#f7f2e2", ink: "#1b2733" },
  { position: "line-clear", angle: 52, colour: "#17834a", ink: "#fff" },
];

/** The instrument's dial and bell. A code tapped on the plunger is shown, and goes only when it is sent. */
@customElement("block-instrument")
export class BlockInstrument extends LitElement {
  static styles = css`
    :host { display: grid; gap: 6px; justify-items: center; align-content: start; font-size: 13px; color: #526274; }
    .case { position: relative; width: 220px; }
    svg { display: block; }
    text { text-anchor: middle; font-size: 10.5px; font-weight: 700; }
    button { font: inherit; font-weight: 700; cursor: pointer; padding: 3px 10px; border: 1px solid #b9c4d0; border-radius: 6px; background: #fff; color: #1b2733; }
    .plunger {
      position: absolute; left: 86px; top: 222px; width: 48px; height: 48px; padding: 0; border-radius: 50%; border: 3px solid #7c5f17;
      background: radial-gradient(circle at 35% 30%, #fff0b8, #c79a2e); box-shadow: 0 3px 4px #0008;
    }
    .plunger:active { translate: 0 2px; box-shadow: none; }
    .tapped { display: flex; gap: 6px; align-items: center; min-height: 26px; }
    output { font-weight: 700; font-size: 16px; color: #1b2733; }
  `;

  @property() position = "line-closed";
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
    const angle = SECTORS.find((sector) => sector.position === this.position)?.angle ?? 0;
    return html`<svg viewBox="0 0 220 284" role="img" aria-label=${this.words[this.position] ?? ""}>
      <linearGradient id="brass"><stop stop-color="#f6e3a1"/><stop offset="1" stop-color="#b4871f"/></linearGradient>
      <linearGradient id="teak"><stop stop-color="#7d4a26"/><stop offset="1" stop-color="#573016"/></linearGradient>
      <circle cx="110" cy="6" r="4" fill="#7c5f17"/><path d="M76 38a34 31 0 0 1 68 0z" fill="url(#brass)" stroke="#7c5f17"/>
      <rect x="6" y="38" width="208" height="238" rx="10" fill="url(#teak)"/><rect y="272" width="220" height="12" rx="4" fill="#40220f"/>
      <rect x="16" y="48" width="188" height="140" rx="8" fill="#e9e2cb" stroke="#c79a2e" stroke-width="3"/>
      <g transform="translate(110 152)">
        ${SECTORS.map(
          (sector) => svg`<g transform="rotate(${sector.angle})">
            <path d="M-39.5 -81A90 90 0 0 1 39.5 -81L18.4 -37.7A42 42 0 0 0 -18.4 -37.7z" fill=${sector.colour} stroke="#5b5238"/>
            ${(this.words[sector.position] ?? "").split(/ (?=\S+$)/).map((word, i) => svg`<text y=${-70 + 13 * i} fill=${sector.ink}>${word}</text>`)}</g>`,
        )}
        <path d="M-4.5 8L0 -52L4.5 8z" fill="#111" transform="rotate(${angle})"/><circle r="7" fill="url(#brass)" stroke="#7c5f17"/>
        ${this.words.train ? svg`<text y="26" fill="#1b2733">${this.words.train}</text>` : nothing}
      </g>
      <rect x="45" y="195" width="130" height="20" rx="3" fill="url(#brass)"/>
      <text x="110" y="209" fill="#33240a">${this.words.station?.toUpperCase()}</text>
    </svg>`;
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
