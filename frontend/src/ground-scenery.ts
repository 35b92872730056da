// The strip's lines, its two rulers and what stands beside it.
import { nothing, svg } from "lit";
import { HEIGHT, LEFT, REACH, RIGHT, type Road, type Ruler, type Strip } from "./ground";

const RULER_Y = HEIGHT - 30;

export function scenery({ scene, words }: Strip, ruler: Ruler, signalOff: boolean) {
  const { doubleLine, gradient } = scene.stretch;
  const y = ruler.y("own");
  const roads: Road[] = doubleLine ? ["own", "adjacent"] : ["own"];
  const signal = ruler.frontX + 14;
  return svg`<text class="name" x=${LEFT} y="22">← ${words.from}</text><text class="name end" x=${RIGHT} y="22">${words.to} →</text>
    <text class="middle" x=${(LEFT + RIGHT) / 2} y="22">${words.gauge}${gradient ? ` · ${words.rises} ↗` : ""}</text>
    ${scene.circumstances.includes("tunnel-in-rear") ? svg`<rect class="tunnel" x=${ruler.x(-200)} y=${ruler.y(roads.at(-1) ?? "own") - 26} width=${ruler.x(-60) - ruler.x(-200)} height=${y - ruler.y(roads.at(-1) ?? "own") + 36} rx="10"/><text class="middle small" x=${ruler.x(-130)} y=${y + 24}>${words.tunnel}</text>` : nothing}
    ${roads.map((road) => svg`<path class="track" d="M0 ${ruler.y(road)}H${LEFT + RIGHT}"/>`)}
    ${doubleLine ? svg`<text class="small" x="4" y=${ruler.y("adjacent") - 8}>← ${words.adjacent}</text><text class="small end" x=${LEFT + RIGHT - 4} y=${y - 8}>${words.own} →</text>` : nothing}
    ${scene.cause === "held" ? svg`<path class="mast" d="M${signal} ${y - 2}v-26"/><rect class="head" x=${signal - 6} y=${y - 42} width="12" height="16" rx="5"/><circle class="lamp ${signalOff ? "caution" : "stop"}" cx=${signal} cy=${y - 34} r="4"/><text class="small" x=${signal + 10} y=${y - 30}>${words.signal}</text>` : nothing}
    ${scene.backTo ? svg`<path class="cut" d="M${ruler.x(-scene.backTo)} ${y - 40}v50"/><text class="alarm middle" x=${ruler.x(-scene.backTo)} y=${y - 44}>${words.back}</text>` : nothing}
    ${measure(ruler, -1, words.rear)}${measure(ruler, 1, words.front)}`;

  function measure(scale: Ruler, way: number, caption = "") {
    const x = (metres: number) => scale.x(way < 0 ? -metres : scale.front + metres);
    const ticks = Array.from({ length: REACH / 50 + 1 }, (_, i) => i * 50);
    return svg`<path class="rule" d="M${x(0)} ${RULER_Y}H${x(REACH)}${ticks.map((metres) => `M${x(metres)} ${RULER_Y}v${metres % 100 ? 3 : 6}`).join("")}"/>
      ${ticks.filter((metres) => metres % 100 === 0).map((metres) => svg`<text class="small middle" x=${x(metres)} y=${RULER_Y + 16}>${metres}</text>`)}
      <text class="small middle" x=${x(REACH / 2)} y=${RULER_Y + 28}>${words.metres} ${caption}</text>`;
  }
}
