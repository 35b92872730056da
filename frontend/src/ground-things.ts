// What stands on the strip: trains, people, and whatever has been placed on the line.
import { nothing, svg } from "lit";
import { type GroundPicture, type Laid, LEFT, RIGHT, type Ruler, type Strip, whereAt } from "./ground";

const VEHICLE = 20;
const VEHICLES = 10;

/** So many vehicles from a tail at 0, running to the right. */
function rake(count: number, passenger: boolean, engine: boolean, askew = -1) {
  return Array.from({ length: count }, (_, i) =>
    engine && i === count - 1
      ? svg`<path class="light-engine" d="M${i * VEHICLE} -17h13l6 7v7h-19z"/><rect class="cab" x=${i * VEHICLE + 8} y="-14" width="5" height="5"/>`
      : svg`<rect class=${passenger ? "coach" : "wagon"} x=${i * VEHICLE} y="-16" width=${VEHICLE - 2} height="13" rx="2"
          transform=${i === askew ? `translate(0 -26) rotate(-50 ${i * VEHICLE + 9} -9)` : ""}/>`,
  );
}

export function ownTrain({ scene, words }: Strip, ruler: Ruler, picture: GroundPicture, time: number) {
  const y = ruler.y("own");
  const on = (task: string) => picture.on.includes(task);
  if (scene.post === "engineer") {
    return svg`<rect class="work ${on("work") ? "begun" : ""}" x=${ruler.rearX} y=${y - 7} width=${ruler.frontX - ruler.rearX} height="14" rx="3"/>
      <text class="label middle" x=${ruler.x(ruler.front / 2)} y=${y + 24}>${words.work}</text>`;
  }
  const passenger = scene.load.kind !== "goods";
  const moved = whereAt(picture.train, time);
  const tail = moved > 0 ? ruler.rearX + ruler.x(ruler.front + moved) - ruler.frontX : ruler.x(moved);
  const head = VEHICLES * VEHICLE;
  const braked = picture.pinned > 0 || on("van-brake");
  return svg`<g transform="translate(${tail} ${y})">
      ${rake(VEHICLES, passenger, !picture.parted, scene.cause === "derailment" ? 6 : -1)}
      ${scene.night && !picture.parted && !on("head-light-off") ? svg`<path class="beam" d="M${head} -10l${on("dim-head-light") ? "22 -4v8" : "70 -9v18"}z"/>` : nothing}
      ${on("flasher") ? svg`<circle class="flasher" cx=${head - 10} cy="-21" r="4.5"/>` : nothing}
      ${on("rear-flasher") ? svg`<circle class="flasher" cx="14" cy="-21" r="4"/>` : nothing}
      ${on("red-flag") ? svg`<path class="mast" d="M24 -16v-14"/><path class="red" d="M24 -30h11v8h-11z"/>` : nothing}
      ${on("side-lamp") ? svg`<circle class="red" cx="26" cy="-20" r="3.5"/>` : nothing}
      ${on("red-light") ? svg`<circle class="red" cx=${head + 2} cy="-10" r="4.5"/>` : nothing}
      ${on("wedge-rear") ? svg`<path class="precaution" d="M2 -2h-11l11 -8z"/>` : nothing}
      ${on("wedge-front") ? svg`<path class="precaution" d="M${head - 22} -2h-11l11 -8z"/>` : nothing}
      ${braked ? svg`<path class="brake" d="M1 5h${picture.pinned > 0 ? 3 * VEHICLE : VEHICLE - 4}"/>` : nothing}
      ${on("engine-brakes") ? svg`<path class="brake" d="M${head - VEHICLE} 5h${VEHICLE - 2}"/>` : nothing}
      <text class="label middle" x=${head / 2} y="24">${picture.parted ? words.portion : words.train}</text>
    </g>
    ${picture.parted ? svg`<g transform="translate(${ruler.x(whereAt(picture.parted, time)) + 2} ${y})">${rake(5, passenger, true)}</g>` : nothing}`;
}

/** Until it is on the strip, an arrow at the edge stands for it. */
export function otherTrain({ scene, words }: Strip, ruler: Ruler, { coming, parted }: GroundPicture, time: number) {
  if (!coming) return nothing;
  const x = ruler.x(whereAt(coming.motion, time));
  const y = ruler.y(coming.road);
  const fromRear = coming.side === "rear";
  if (fromRear ? x < LEFT : x > RIGHT) {
    return svg`<text class="alarm bright ${fromRear ? "" : "end"}" x=${fromRear ? LEFT : RIGHT} y="48">${fromRear ? `${words.coming} →` : `← ${words.coming}`}</text>`;
  }
  const count = parted ? 1 : scene.post === "engineer" ? 9 : 7;
  return svg`<g transform="translate(${x} ${y}) scale(${fromRear ? 1 : -1} 1) translate(${-count * VEHICLE} 0)">${rake(count, scene.load.kind !== "goods", true)}</g>`;
}

const FLAG = svg`<path class="mast" d="M7 -18v-17"/><path class="red" d="M7 -35h12v9h-12z"/>`;
const LAMP = svg`<circle class="hand-lamp" cx="11" cy="-19" r="4"/>`;

/** Someone standing beside the line. A danger hand signal is a red flag by day and a red light by night. */
export function person(showing: boolean, own: boolean, night: boolean) {
  return svg`<circle class=${own ? "you" : "staff"} cy="-25" r="4"/><path class="body ${own ? "you" : "staff"}" d="M0 -21v10l-4 9m4 -9l4 9m-4 -16l7 -3"/>
    ${showing ? (night ? LAMP : FLAG) : nothing}`;
}

const POST = svg`<path class="mast" d="M0 -2v-22"/>`;

const SHAPES: Record<string, ReturnType<typeof svg>> = {
  detonator: svg`<rect class="detonator" x="-1.4" y="-8" width="2.8" height="14" rx="1"/>`,
  "banner-flag": svg`<path class="mast" d="M-11 6v-22M11 6v-22"/><path class="red" d="M-11 -15h22v10h-22z"/>`,
  "stop-indicator": svg`${POST}<path fill="#fff" d="M-13 -32h26v10h-26z"/><path class="band" d="M-9 -32v10M0 -32v10M9 -32v10"/>`,
  "caution-indicator": svg`${POST}<path class="precaution" d="M-14 -33h22l7 6l-7 6h-22l6 -6z"/>`,
  "termination-indicator": svg`${POST}<circle class="precaution" cy="-28" r="9"/><text class="letter middle" y="-24">T</text>`,
};

function shape(item: string, night: boolean) {
  return item === "hand-signal" ? svg`<g transform="translate(0 36)">${person(true, false, night)}</g>` : SHAPES[item];
}

/** Things that lie close together share one label. A hand signal stands below the line, so its label does too. */
export function things({ scene, words }: Strip, ruler: Ruler, { laid, burst }: GroundPicture) {
  const groups: Laid[][] = [];
  for (const thing of [...laid].sort((one, other) => one.at - other.at)) {
    const group = groups.find(
      (any) => any[0]?.item === thing.item && any[0].road === thing.road && thing.at - (any.at(-1)?.at ?? 0) <= 70,
    );
    if (group) group.push(thing);
    else groups.push([thing]);
  }
  const metres = (thing: Laid) => Math.abs(ruler.beyond(thing.at));
  return svg`${burst.map((thing) => svg`<path class="burst" transform="translate(${ruler.x(thing.at)} ${ruler.y(thing.road)})" d="M0 4v7M-3 4l-4 6M3 4l4 6"/>`)}
    ${laid.map((thing) => svg`<g class="thing" transform="translate(${ruler.x(thing.at)} ${ruler.y(thing.road)})"><title>${words[thing.item]}</title>${shape(thing.item, scene.night)}</g>`)}
    ${groups.map((group) => {
      const [first] = group;
      if (!first) return nothing;
      const x = ruler.x(group.reduce((sum, thing) => sum + thing.at, 0) / group.length);
      const rise =
        first.item === "hand-signal" ? 46 : first.item === "detonator" ? 18 : first.item === "banner-flag" ? -21 : -41;
      const beside =
        first.item === "detonator" &&
        laid.some((any) => any.item === "hand-signal" && any.road === first.road && Math.abs(any.at - first.at) < 150);
      return svg`<text class="bright small middle" x=${x} y=${ruler.y(first.road) + (beside ? -14 : rise)}>${group
        .map(metres)
        .sort((a, b) => a - b)
        .join(", ")}</text>`;
    })}`;
}
