// A train seen from the platform: its side, and its end as it goes away. The server says what there is to see.
import { css, html, LitElement, nothing, svg } from "lit";
import { customElement, property } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { brakeVan, carriage, engine, LENGTH, RAIL, rearEnd, type Shows } from "./rolling-stock";

interface View {
  name: string;
  words: string;
  passenger: boolean;
  facing: "up" | "down";
  dark: boolean;
  moving: boolean;
  signs: string[];
}

const WIDTH = 1346;
const END_VIEW = 120;
const VEHICLES = 6;

@customElement("train-close-up")
export class TrainCloseUp extends LitElement {
  static styles = css`
    :host { display: block; flex: none; }
    :host([hidden]) { display: none; }
    svg { display: block; width: 100%; background: #cfe2f1; }
    .dark { background: #22303f; }
    text { font-size: 12px; fill: #1b2733; }
    .dark .caption { fill: #dfe7ef; }
    .arriving { animation: arrive 2.4s ease-out; }
    .smoke { animation: drift 1.4s ease-in-out infinite alternate; }
    @keyframes arrive { from { transform: translateX(-900px); } }
    @keyframes drift { to { transform: translate(-6px, -3px); opacity: 0.6; } }
    @media (prefers-reduced-motion: reduce) { .arriving, .smoke { animation: none; } }
  `;

  @property({ type: Object }) view?: View;

  render() {
    const { view } = this;
    if (!view) return nothing;
    const shows: Shows = (sign) => view.signs.includes(sign);
    const up = view.facing === "up";
    const count = shows("ends-short") ? 3 : VEHICLES;
    const hasVan = !shows("ends-short") && !shows("no-van");
    // The train is drawn running to the right, and mirrored if it is a Down train.
    const front = WIDTH - 70;
    const place = (i: number) => `translate(${front - (i + 1) * LENGTH} 0)`;
    // Which vehicle is at fault differs from train to train.
    const faulty = 1 + ([...view.name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % (count - 1));
    return html`<svg viewBox="0 0 ${WIDTH} 104" class=${view.dark ? "dark" : ""} role="img" aria-label=${view.words}>
      <rect y=${RAIL} width=${WIDTH} height="20" fill="#7d7468"/><path d="M0 ${RAIL}H${WIDTH}" stroke="#c9ced4" stroke-width="2"/>
      <g transform=${up ? nothing : `translate(${WIDTH} 0) scale(-1 1)`}>
        ${keyed(
          view.name,
          svg`<g class=${view.moving ? "arriving" : ""}>
          <g transform=${place(0)}>${engine(shows)}</g>
          ${Array.from({ length: count }, (_, i) => {
            const last = i === count - 1;
            return svg`<g transform=${place(i + 1)}>${
              last && hasVan
                ? brakeVan(view.passenger, shows)
                : carriage(view.passenger, (sign) => shows(sign) && (sign === "ends-short" ? last : i + 1 === faulty))
            }</g>`;
          })}</g>`,
        )}
        ${shows("tail-hidden") ? mist() : nothing}
      </g>
      ${shows("tail-hidden") ? nothing : svg`<g transform="translate(${up ? 12 : WIDTH - END_VIEW - 12} 0)">${rearEnd(view.passenger, hasVan, shows)}</g>`}
      <text class="caption" x=${up ? WIDTH - 12 : 12} y="14" text-anchor=${up ? "end" : "start"}>${view.name}</text>
    </svg>`;
  }
}

function mist() {
  return svg`<linearGradient id="mist"><stop offset="0.7" stop-color="#8794a1"/><stop offset="1" stop-color="#8794a1" stop-opacity="0"/></linearGradient>
    <rect width="780" height="104" fill="url(#mist)"/>`;
}
