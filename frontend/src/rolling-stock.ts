// Vehicles as they look from the platform, running to the right. Each is drawn with whichever signs it shows.
import { nothing, svg } from "lit";

export type Shows = (sign: string) => boolean;

export const LENGTH = 158;
export const RAIL = 92;
const ROOF = 36;
const FLOOR = 76;
const BODY = LENGTH - 8;
const colour = (passenger: boolean) => (passenger ? "#2f6db3" : "#8a5a3c");

function underframe() {
  return svg`<path d="M-8 ${FLOOR}H${BODY}" stroke="#11161c" stroke-width="4"/>
    ${[20, 42, BODY - 42, BODY - 20].map(
      (x) =>
        svg`<circle cx=${x} cy=${RAIL - 8} r="7.5" fill="#3a424b" stroke="#11161c"/><rect x=${x - 2.5} y=${RAIL - 11} width="5" height="5" fill="#9aa4ae"/>`,
    )}`;
}

/** Someone at a window or a door, with a green flag or lamp. */
function signal(x: number, y: number, lamp: boolean) {
  return svg`<circle cx=${x} cy=${y} r="4.5" fill="#d9a679"/><path d="M${x} ${y + 5}l-12 4" stroke="#f4f4f4" stroke-width="4" stroke-linecap="round"/>
    ${
      lamp
        ? svg`<circle cx=${x - 16} cy=${y + 10} r="11" fill="#3dff8a" opacity="0.35"/><circle cx=${x - 16} cy=${y + 10} r="5" fill="#3dff8a"/>`
        : svg`<path d="M${x - 13} ${y + 11}v-22" stroke="#11161c" stroke-width="1.5"/><path d="M${x - 13} ${y - 11}h-19v14h19z" fill="#17b85b" stroke="#fff"/>`
    }`;
}

function smoke(x: number, y: number, size: number) {
  return svg`<g class="smoke" fill="#b4b8bd" stroke="#5d6369" stroke-width="0.5" opacity="0.9">${[0, 1, 2, 3].map(
    (i) => svg`<circle cx=${x - i * 1.3 * size} cy=${y - i * 0.55 * size} r=${size * (0.55 + 0.2 * i)}/>`,
  )}</g>`;
}

export function engine(shows: Shows) {
  const waves = shows("cab-green-flag") || shows("cab-green-lamp");
  return svg`${shows("engine-lit") ? svg`<path d="M${BODY - 2} 50L${BODY + 80} 34V78z" fill="#fff6c2" opacity="0.55"/>` : nothing}
    <path d="M0 ${ROOF + 4}H${BODY - 44}V${ROOF - 2}H${BODY - 10}l10 20V${FLOOR}H0z" fill="#d9682b"/>
    <path d="M0 66H${BODY}" stroke="#f7e3b0" stroke-width="4"/><path d="M14 50h70M14 56h70" stroke="#8f3f16" stroke-width="2"/>
    <rect x=${BODY - 38} y=${ROOF + 3} width="22" height="16" fill="#17222d"/>
    <circle cx=${BODY - 3} cy="51" r="4" fill=${shows("engine-lit") ? "#fffbe0" : "#4a4f55"}/>
    ${underframe()}${waves ? signal(BODY - 27, ROOF + 12, shows("cab-green-lamp")) : nothing}`;
}

export function carriage(passenger: boolean, shows: Shows) {
  return svg`<rect y=${ROOF} width=${BODY} height=${FLOOR - ROOF} rx=${passenger ? 6 : 1} fill=${colour(passenger)}/>
    ${
      passenger
        ? svg`<path d="M12 52H${BODY - 8}" stroke="#dceaf7" stroke-width="11" stroke-dasharray="12 7"/>`
        : svg`<path d="M12 56H${BODY}" stroke="#6d452d" stroke-width="40" stroke-dasharray="3 22"/>`
    }
    ${underframe()}
    ${shows("hot-axle") ? svg`${smoke(BODY - 48, RAIL - 14, 8)}<rect x=${BODY - 45} y=${RAIL - 11.5} width="6" height="6" fill="#ff5a1f"/>` : nothing}
    ${
      shows("hanging-part")
        ? svg`<path d="M96 ${FLOOR}L64 ${RAIL + 2}" stroke="#e4e8ec" stroke-width="4"/><path d="M96 ${FLOOR}L64 ${RAIL + 2}" stroke="#11161c" stroke-width="1.5"/>
          <path d="M62 ${RAIL}l-9 -8m8 10l-12 -2m13 -2l-3 -11" stroke="#ffd34d" stroke-width="1.5"/>`
        : nothing
    }
    ${
      shows("fire")
        ? svg`${smoke(62, 32, 13)}<path d="M52 62q-8 -16 4 -30q1 10 7 10q-1 -14 11 -24q0 16 8 20q4 -4 4 -10q14 18 4 34z" fill="#ff7a1a" stroke="#ffd34d" stroke-width="2"/>`
        : nothing
    }
    ${shows("ends-short") ? svg`<path d="M0 70q-18 0 -15 18" fill="none" stroke="#e4e8ec" stroke-width="3"/>` : nothing}`;
}

export function brakeVan(passenger: boolean, shows: Shows) {
  const waves = shows("van-green-flag") || shows("van-green-lamp");
  return svg`${
    passenger
      ? svg`<rect y=${ROOF} width=${BODY} height=${FLOOR - ROOF} rx="6" fill=${colour(true)}/><path d="M88 52H${BODY - 8}" stroke="#dceaf7" stroke-width="11" stroke-dasharray="12 7"/>`
      : svg`<path d="M10 ${ROOF}H${BODY - 10}M14 ${ROOF}V${FLOOR}M${BODY - 14} ${ROOF}V${FLOOR}M14 62H${BODY - 14}" stroke="#6d452d" stroke-width="3"/>
        <rect x="42" y=${ROOF} width=${BODY - 84} height=${FLOOR - ROOF} fill=${colour(false)}/>`
  }
    <rect x="52" y=${ROOF + 6} width="20" height=${FLOOR - ROOF - 8} fill="#17222d"/>
    ${underframe()}${waves ? signal(62, ROOF + 16, shows("van-green-lamp")) : nothing}`;
}

/** The last vehicle from behind, in a frame of its own. */
export function rearEnd(passenger: boolean, hasVan: boolean, shows: Shows) {
  const lamp = shows("tail-lamp") || shows("tail-dark");
  return svg`<rect y="4" width="120" height="96" rx="8" fill="#0000001f" stroke="#8d9aa8"/>
    <path d="M28 80V${passenger || hasVan ? "26q32 -16 64 0" : "28h64"}V80z" fill=${colour(passenger)}/>
    ${hasVan ? svg`<rect x="38" y="30" width="14" height="14" fill="#17222d"/>` : nothing}
    <path d="M24 81h72" stroke="#11161c" stroke-width="5"/><path d="M38 84v11M82 84v11" stroke="#3a424b" stroke-width="6"/>
    <path d="M68 68h12m-6 0v-9" stroke="#d5dbe1" stroke-width="2"/>
    ${shows("tail-board") ? svg`<circle cx="74" cy="56" r="13" fill="#ffd93b" stroke="#11161c"/><text x="74" y="60.5" text-anchor="middle" font-weight="700">LV</text>` : nothing}
    ${shows("tail-lamp") ? svg`<circle cx="74" cy="56" r="19" fill="#ff3b30" opacity="0.4"/>` : nothing}
    ${lamp ? svg`<rect x="65" y="47" width="18" height="19" rx="3" fill="#d5dbe1"/><circle cx="74" cy="56" r="6.5" fill=${shows("tail-lamp") ? "#ff3b30" : "#2a2022"}/>` : nothing}
    ${shows("ends-short") ? svg`<path d="M58 76q10 6 2 20" fill="none" stroke="#e4e8ec" stroke-width="3"/>` : nothing}`;
}
