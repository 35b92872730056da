// Keeps the labels that have no fixed place clear of everything else. Their sizes depend on the font, so this measures.
import { WIDTH } from "./scale";

interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const FIXED = "text:not(.float, .float *), .head, .mast, .board, .platform, .knob, .padlock, .solid, .track";
const SIDEWAYS = Array.from({ length: 31 }, (_, i) => (i - 15) * 6);
/** A label that went further than this could be taken for that of the next line. */
const OUTWARDS = [0, 6, 12];
const MARGIN = 2.5;
/** Covering one square pixel is as bad as straying this many. */
const COST_OF_COVERING = 2;
const COST_OF_CHANGING_SIDES = 24;

/**
 * Moves each `.float` to the nearest free place, on either side of the line at its `data-line`. Those of trains go last,
 * so that a passing train disturbs no other.
 */
export function placeLabels(panel: SVGSVGElement) {
  const frame = panel.getBoundingClientRect();
  if (frame.width === 0) return;
  const boxOf = (element: Element): Box => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const unit = WIDTH / frame.width;
    // A text's box is taller than its letters, and a path's leaves out its stroke.
    const inset = element.localName === "path" ? -2 : element.closest("text") ? 3 : 0;
    return {
      left: (left - frame.left) * unit,
      right: (right - frame.left) * unit,
      top: (top - frame.top) * unit + inset,
      bottom: (bottom - frame.top) * unit - inset,
    };
  };
  const all = (selector: string) => [...panel.querySelectorAll<SVGElement>(selector)];
  for (const label of all(".float")) label.removeAttribute("transform");
  const taken = all(FIXED).map(boxOf);
  const vehicles = all(".vehicle").map(boxOf);
  const measured = (selector: string) => all(selector).map((label) => ({ label, box: boxOf(label) }));
  const [still, moving] = [measured(".float:not(.label)"), measured(".float.label")];
  const settle = ({ label, box }: { label: SVGElement; box: Box }) => {
    const [x, y] = bestMove(box, Number(label.dataset.line), taken);
    label.setAttribute("transform", `translate(${x} ${y})`);
    taken.push(moved(box, x, y));
  };
  still.forEach(settle);
  taken.push(...vehicles);
  moving.forEach(settle);
}

function bestMove(box: Box, line: number, taken: Box[]): [number, number] {
  const mirrored = 2 * line - box.top - box.bottom;
  const away = -Math.sign(mirrored);
  const inside = Math.max(4 - box.left, 0) + Math.min(WIDTH - 4 - box.right, 0);
  const near = taken.filter((other) => other.right > box.left - 100 && other.left < box.right + 100);
  let best: [number, number] = [inside, 0];
  let least = Infinity;
  for (const out of OUTWARDS) {
    for (const [y, effort] of [
      [away * out, 0],
      [mirrored - away * out, COST_OF_CHANGING_SIDES],
    ] as const) {
      for (const x of SIDEWAYS.map((step) => inside + step)) {
        const there = moved(box, x, y);
        const covered = near.reduce((sum, other) => sum + overlap(there, other), 0);
        const cost = COST_OF_COVERING * covered + effort + 3 * out + Math.abs(x) / 2;
        if (cost < least && there.left >= 0 && there.right <= WIDTH) [best, least] = [[x, y], cost];
      }
    }
  }
  return best;
}

function moved({ left, top, right, bottom }: Box, x: number, y: number): Box {
  return { left: left + x, right: right + x, top: top + y, bottom: bottom + y };
}

function overlap(one: Box, other: Box): number {
  const across = Math.min(one.right, other.right) - Math.max(one.left, other.left) + 2 * MARGIN;
  const down = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
  return Math.max(0, across) * Math.max(0, down);
}
