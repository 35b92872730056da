// Speed restrictions, obstructions, precautions and accidents, each on its own line.
import { svg } from "lit";
import type { Mark } from "./railway";
import type { Scale } from "./scale";

const LEAST_WIDTH = 10;

export function extent(scale: Scale, mark: Mark) {
  const [from, to] = [scale.x(mark.from), scale.x(mark.to)];
  const [x, half] = [(from + to) / 2, Math.max(LEAST_WIDTH, to - from) / 2];
  const y = scale.y(mark.tracks, x);
  return { x, y, half, below: y > scale.mainY };
}

export function restriction(scale: Scale, mark: Mark) {
  const { x, y, half, below } = extent(scale, mark);
  return svg`<g><title>${mark.detail}</title>
    <rect class="slack solid" x=${x - half} y=${y - 8} width=${2 * half} height="16" rx="2"/>
    <text class="float middle speed" data-line=${y} x=${x} y=${y + (below ? 21 : -13)}>${mark.label}</text></g>`;
}

export function obstruction(scale: Scale, mark: Mark) {
  const { x, y, half, below } = extent(scale, mark);
  return svg`<rect class="blocked solid" x=${x - half} y=${y - 9} width=${2 * half} height="18" rx="2"/>
    <path class="cross" d="M${x - 3} ${y - 4}l6 8m0 -8l-6 8"/>
    <text class="float middle alarm" data-line=${y} x=${x} y=${y + (below ? 24 : -28)}>${mark.label}<tspan
      class="small" x=${x} dy="13">${mark.detail}</tspan></text>`;
}

export function precaution(scale: Scale, mark: Mark) {
  const { x, y } = extent(scale, mark);
  return svg`<g><title>${mark.detail}</title><path class="precaution" d="M${x} ${y - 7}l6 7l-6 7l-6 -7z"/>
    <text class="float middle small speed" data-line=${y} x=${x} y=${y - 46}>${mark.label}</text></g>`;
}

export function accident(scale: Scale, mark: Mark) {
  const { x, y, below } = extent(scale, mark);
  const spikes = Array.from({ length: 16 }, (_, i) => {
    const [reach, angle] = [i % 2 ? 7 : 17, (i * Math.PI) / 8];
    return `${x + reach * Math.cos(angle)},${y + reach * Math.sin(angle)}`;
  });
  return svg`<polygon class="crash solid" points=${spikes.join(" ")}/>
    <text class="float middle alarm" data-line=${y} x=${x} y=${y + (below ? 33 : -24)}>${mark.label}</text>`;
}
