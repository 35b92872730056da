import { css, html, LitElement, nothing, svg } from "lit";
import { customElement, state } from "lit/decorators.js";
import { Glide } from "./glide";
import { type GroundFrame, HEIGHT, LEFT, RIGHT, Ruler, type Spot, type Strip, whereAt } from "./ground";
import { scenery } from "./ground-scenery";
import { otherTrain, ownTrain, person, things } from "./ground-things";
import { panelStyle } from "./panel-style";
import { latest } from "./railway";
import { weather } from "./scenery";
import { whistle } from "./whistle";

interface Reel {
  drawing: Strip | null;
  frames: GroundFrame[];
  until: number;
  millis: number;
  tickMillis: number;
  whistle: string;
  lit: Spot | null;
}

const STEPS: Record<string, number> = { ArrowLeft: -10, ArrowRight: 10 };
const same = (one?: Spot | null, other?: Spot | null) => one?.at === other?.at && one?.road === other?.road;

/** A measured strip of line. It draws what the server sends, and tells it which spot has been chosen. */
@customElement("ground-strip")
export class GroundStrip extends LitElement {
  static styles = [
    panelStyle,
    css`
      svg[tabindex] { cursor: crosshair; outline: none; }
      svg:focus-visible { outline: 2px solid #fff; outline-offset: -2px; }
      .red { fill: #ff4b42; stroke: #fff; stroke-width: 0.7; }
      .hand-lamp { fill: #ff4b42; stroke: #ff4b4266; stroke-width: 6; }
      .detonator { fill: #ffd038; }
      .burst { fill: none; stroke: #ff8a80; stroke-width: 1.2; }
      .flasher { fill: #ffb300; stroke: #ffb30066; stroke-width: 6; }
      .brake { stroke: #ff6259; stroke-width: 3; stroke-dasharray: 5 2; }
      .work { fill: none; stroke: #ffd038; stroke-dasharray: 4 3; }
      .work.begun { fill: #d92c22; stroke: #fff; stroke-dasharray: none; }
      .letter { fill: #11161c; font-weight: 700; }
      .you { fill: #fff; stroke: #fff; }
      .staff { fill: #ff9f40; stroke: #ff9f40; }
      .body { fill: none; stroke-width: 2.4; stroke-linecap: round; }
      .marker { fill: none; stroke: #6cc4ff; stroke-width: 1.5; }
      .marker.hover { stroke-dasharray: 2 3; }
      .wanted { fill: none; stroke: #ffc400; stroke-width: 3; }
      @media (prefers-reduced-motion: no-preference) { .flasher { animation: beckon 0.8s steps(2) infinite; } }
    `,
  ];

  @state() time = 0;
  @state() private chosen?: Spot;
  @state() private hovered?: Spot;
  @state() private lit?: Spot | null;
  private strip?: Strip;
  private frames: GroundFrame[] = [];
  private readonly glide = new Glide(this);

  load(strip: Strip, frames: GroundFrame[], time: number) {
    this.strip = strip;
    this.frames = frames;
    this.time = time;
    this.requestUpdate();
  }

  play(reel: Reel) {
    if (reel.drawing) this.load(reel.drawing, reel.frames, reel.until);
    else this.frames = this.glide.join(this.frames, reel.frames);
    this.lit = reel.lit;
    if (reel.whistle) whistle(reel.whistle);
    this.glide.start(reel);
  }

  mark(spot: Spot) {
    this.chosen = spot;
  }

  render() {
    const { strip } = this;
    const picture = latest(this.frames, (frame) => frame.time <= this.time)?.picture;
    if (!strip || !picture) return nothing;
    const ruler = new Ruler(strip, picture.front);
    const walker = whereAt(picture.walker, this.time);
    const left = picture.train.to > 0;
    const road = strip.scene.stretch.doubleLine && ruler.beyond(walker) > 0 && !picture.parted ? "adjacent" : "own";
    const shown = this.hovered ?? this.chosen;
    this.toggleAttribute("night", strip.scene.night);
    return html`<div class="frame"><svg viewBox="0 0 ${LEFT + RIGHT} ${HEIGHT}" role=${strip.worked ? "application" : "img"}
      tabindex=${strip.worked ? 0 : nothing} aria-label=${(strip.worked ? strip.words.label : strip.words.train) ?? ""}
      @click=${this.point} @pointermove=${this.hover} @pointerleave=${this.hover} @keydown=${this.key}>
      ${scenery(strip, ruler, picture.signalOff)}${weather(strip.weather, HEIGHT)}
      ${[this.chosen, this.hovered].map((spot, i) => (spot && strip.worked ? svg`<path class="marker ${i ? "hover" : ""}" d="M${ruler.x(spot.at)} ${ruler.y(spot.road) + 8}V${HEIGHT - 30}"/>` : nothing))}
      ${ownTrain(strip, ruler, picture, this.time)}${otherTrain(strip, ruler, picture, this.time)}${things(strip, ruler, picture)}
      ${
        left
          ? nothing
          : svg`<g class="walker" transform="translate(${ruler.x(walker)} ${ruler.y(strip.scene.post === "engineer" ? "own" : road) - 16})">
              ${person(picture.on.includes("show-danger"), true, strip.scene.night)}<text class="bright small end" x="-7" y="-24">${strip.words.you}</text></g>`
      }
      ${picture.accident.map((at) => svg`<path class="crash" transform="translate(${ruler.x(at)} ${ruler.y(picture.coming?.road ?? "own") - 8})" d="M0 -20l5 12l13 -6l-7 13l11 7l-14 2l2 13l-10 -9l-10 9l2 -13l-14 -2l11 -7l-7 -13l13 6z"/>`)}
      ${this.lit ? svg`<circle class="wanted" cx=${ruler.x(this.lit.at)} cy=${ruler.y(this.lit.road)} r="11"/>` : nothing}
      ${shown && strip.worked ? svg`<text class="bright middle" role="status" x=${(LEFT + RIGHT) * (ruler.beyond(shown.at) > 0 ? 0.73 : 0.27)} y="22">${this.describe(strip, ruler, shown)}</text>` : nothing}
    </svg></div>`;
  }

  private describe({ scene, words }: Strip, ruler: Ruler, { at, road }: Spot) {
    const beyond = ruler.beyond(at);
    const line = scene.stretch.doubleLine ? ` · ${words[road]}` : "";
    return `${Math.abs(beyond)} ${words.metres} ${beyond > 0 ? words.front : words.rear}${line}`;
  }

  /** Spots go by how things stand now, even while the picture is still catching up. */
  private ruler() {
    const now = this.frames.at(-1)?.picture;
    return this.strip?.worked && now ? new Ruler(this.strip, now.front) : undefined;
  }

  private under({ currentTarget, clientX, clientY }: MouseEvent) {
    const point = new DOMPoint(clientX, clientY).matrixTransform(
      (currentTarget as SVGSVGElement).getScreenCTM()?.inverse(),
    );
    return this.ruler()?.spotAt(point.x, point.y);
  }

  private hover(event: PointerEvent) {
    const spot = event.type === "pointermove" ? this.under(event) : undefined;
    if (!same(spot, this.hovered)) this.hovered = spot;
  }

  /** A second click on the chosen spot acts there. So does a double click, once. */
  private point(event: MouseEvent) {
    const spot = this.under(event);
    if (spot && event.detail <= 2) this.choose(spot, same(spot, this.chosen));
  }

  private key(event: KeyboardEvent) {
    const ruler = this.ruler();
    const { at, road } = this.chosen ?? this.acted ?? { at: 0, road: "own" };
    const step = (STEPS[event.key] ?? 0) * (event.shiftKey ? 10 : 1);
    const across = this.strip?.scene.stretch.doubleLine && (event.key === "ArrowUp" || event.key === "ArrowDown");
    if (!ruler || !(step || across || (event.key === "Enter" && this.chosen && !event.repeat))) return;
    event.preventDefault();
    this.hovered = undefined;
    const line = across ? (event.key === "ArrowUp" ? "adjacent" : "own") : road;
    this.choose({ road: line, at: ruler.place(ruler.beyond(at) + step) }, event.key === "Enter");
  }

  /** Where the keys go on from, once the chosen spot has been acted on. */
  private acted?: Spot;

  private choose(spot: Spot, act: boolean) {
    this.chosen = act ? undefined : spot;
    this.acted = spot;
    this.dispatchEvent(new CustomEvent("spot", { detail: { adjacent: spot.road === "adjacent", at: spot.at, act } }));
  }
}
