import { html, LitElement, nothing, type SVGTemplateResult, svg } from "lit";
import { customElement, state } from "lit/decorators.js";
import { ring } from "./bell";
import { panelStyle } from "./panel-style";
import { type Drawing, type Frame, latest, type Picture, type Points, type Signal } from "./railway";
import { HEIGHT, MAIN_Y, Scale, WIDTH } from "./scale";
import { landmark, openLine, station, weather } from "./scenery";
import { pointsKnob, signalHead, tracks } from "./signalling";
import { drawTrain, place } from "./trains";

/** Of two trains this close together, only the longer has its label drawn. */
const [LABEL_WIDTH, LABEL_HEIGHT] = [110, 16];

interface Reel {
  drawing: Drawing | null;
  frames: Frame[];
  until: number;
  millis: number;
  tickMillis: number;
  bell: string;
  lit: string;
}

/** A signal or points that can be worked. `over` is true for OFF or reverse. */
interface Lever {
  part: "signal" | "points";
  id: string;
  node: string;
  name: string;
  order: string | undefined;
  over: boolean;
}

const isNight = (time: number) => (time / 3600) % 24 < 6 || (time / 3600) % 24 >= 18;

/** Draws the section from its layout and plays the frames that the server sends. It decides nothing. */
@customElement("section-panel")
export class SectionPanel extends LitElement {
  static styles = panelStyle;

  @state() time = 0;
  @state() private lit = "";
  @state() private chosen = "";
  private view?: { drawing: Drawing; scale: Scale };
  private frames: Frame[] = [];
  private gliding = 0;
  private ticking = 0;

  load(drawing: Drawing, frames: Frame[], time: number) {
    this.view = { drawing, scale: new Scale(drawing.layout, drawing.post) };
    this.frames = frames;
    this.time = time;
    this.requestUpdate();
  }

  play(reel: Reel) {
    if (reel.drawing) {
      this.load(reel.drawing, reel.frames, reel.until);
    } else {
      this.frames = [
        ...this.frames.filter((_, i) => (this.frames[i + 1]?.time ?? Infinity) > this.time),
        ...reel.frames,
      ];
    }
    this.lit = reel.lit;
    this.stop();
    if (reel.tickMillis > 0) {
      this.ticking = setTimeout(() => this.dispatchEvent(new Event("tick")), reel.tickMillis);
    }
    if (reel.bell) ring(reel.bell);
    const [from, began] = [this.time, performance.now()];
    const millis = matchMedia("(prefers-reduced-motion: reduce)").matches ? 1 : reel.millis + 100;
    const glide = () => {
      const share = Math.min(1, (performance.now() - began) / millis);
      this.time = from + share * (reel.until - from);
      this.requestUpdate();
      if (share < 1) this.gliding = requestAnimationFrame(glide);
    };
    glide();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.stop();
  }

  private stop() {
    cancelAnimationFrame(this.gliding);
    clearTimeout(this.ticking);
  }

  render() {
    const picture = latest(this.frames, (frame) => frame.time <= this.time)?.picture;
    // Orders go by how things stand now, even while the picture is still catching up.
    const now = this.frames.at(-1)?.picture;
    if (!this.view || !picture || !now) return nothing;
    const { drawing, scale } = this.view;
    const night = isNight(this.time);
    this.toggleAttribute("night", night);
    const trains = place(picture.trains, scale, this.time);
    const own = (part: { station: string }) => part.station === drawing.post;
    const signals = Object.values(drawing.layout.signals);
    const points = Object.values(drawing.layout.points).filter(own);
    const levers = [
      ...signals
        .filter((signal) => own(signal) && signal.kind !== "distant")
        .map((signal) => signalLever(drawing, signal, now)),
      ...points.map((any) => pointsLever(drawing, any, now)),
    ];
    const worked = (id: string, shape: SVGTemplateResult) => {
      const lever = levers.find((any) => any.id === id);
      return lever ? this.control(id, lever.name, shape, () => this.choose(id)) : shape;
    };
    return html`<div class="frame" @keydown=${(key: KeyboardEvent) => key.key === "Escape" && this.choose("")}>
      <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="group" aria-label=${drawing.words.label ?? ""} @click=${() => this.choose("")}>
        ${scale.stretches.map((any) => (any.isStation ? station(drawing, scale, any) : openLine(drawing, scale, any, picture)))}
        ${drawing.layout.landmarks.map((mark) => landmark(scale, mark))}
        ${weather(drawing.weather)}
        ${tracks(drawing, scale, picture, new Set(trains.flatMap((train) => train.tracks)))}
        ${trains.map((placed) => {
          const at = placed.tracks.map((id) => drawing.layout.tracks[id]?.station);
          const labelled = !trains.some(
            (other) =>
              other !== placed &&
              Math.abs(other.nose - placed.nose) < LABEL_WIDTH &&
              Math.abs(scale.y(other.tracks, other.nose) - scale.y(placed.tracks, placed.nose)) < LABEL_HEIGHT &&
              other.vehicles.length > placed.vehicles.length,
          );
          const { id, number, label } = placed.train;
          const shape = drawTrain(placed, scale, night, labelled ? (at.includes(drawing.post) ? label : number) : "");
          return at.includes(drawing.post)
            ? this.control(id, label, shape, () => this.work({ part: "train", id, over: false }))
            : shape;
        })}
        ${points.map((any) => worked(any.id, pointsKnob(drawing, scale, any, picture)))}
        ${signals.map((signal) => {
          const aspect = picture.aspects[signal.id];
          return aspect ? worked(signal.id, signalHead(drawing, scale, signal, aspect)) : nothing;
        })}
        ${picture.accident.map((metres) => crash(scale.x(metres), drawing.words.accident))}
      </svg>
      ${levers.filter((lever) => lever.id === this.chosen).map((lever) => this.menu(lever, scale))}
    </div>`;
  }

  private control(id: string, name: string, shape: SVGTemplateResult, use: () => void) {
    const lit = id === this.lit && id !== this.chosen ? "lit" : "";
    if (!this.view?.drawing.worked) return svg`<g class=${lit}><title>${name}</title>${shape}</g>`;
    const click = (event: MouseEvent) => {
      event.stopPropagation();
      if (event.detail <= 1) use();
    };
    const key = (event: KeyboardEvent) => {
      if (event.key === "Enter" || event.key === " ") {
        event.preventDefault();
        use();
      }
    };
    return svg`<g role="button" tabindex="0" class=${lit} aria-label=${name} @click=${click} @keydown=${key}>${shape}</g>`;
  }

  private menu(lever: Lever, scale: Scale) {
    const at = scale.node(lever.node);
    const left = Math.min(WIDTH - 120, Math.max(120, at.x));
    const top = at.y > MAIN_Y ? at.y - 84 : at.y + 30;
    return html`<div class="menu" style="left: ${(100 * left) / WIDTH}%; top: ${(100 * top) / HEIGHT}%">${lever.name}
      <button class=${lever.id === this.lit ? "lit" : ""} @click=${(click: MouseEvent) => click.detail <= 1 && this.work(lever)}>${lever.order}</button></div>`;
  }

  private async choose(id: string) {
    this.chosen = id;
    await this.updateComplete;
    this.renderRoot.querySelector("button")?.focus({ preventScroll: true });
  }

  private work(detail: { part: string; id: string; over: boolean }) {
    this.chosen = "";
    this.dispatchEvent(new CustomEvent("work", { detail }));
  }
}

function signalLever({ names, words }: Drawing, { id, node }: Signal, now: Picture): Lever {
  const aspect = now.aspects[id] ?? "stop";
  const over = aspect === "stop";
  return {
    part: "signal",
    id,
    node,
    over,
    name: `${names[id]}: ${words[aspect]}`,
    order: words[over ? "take-off" : "put-back"],
  };
}

function pointsLever({ words }: Drawing, { id, node, number }: Points, now: Picture): Lever {
  const over = !now.reversed.includes(id);
  const name = `${words.points} ${number}: ${words[over ? "normal" : "reverse"]}${now.locked.includes(id) ? `, ${words.locked}` : ""}`;
  return { part: "points", id, node, over, name, order: words[over ? "set-reverse" : "set-normal"] };
}

function crash(x: number, words: string | undefined) {
  const spikes = Array.from({ length: 16 }, (_, i) => {
    const [reach, angle] = [i % 2 ? 7 : 17, (i * Math.PI) / 8];
    return `${x + reach * Math.cos(angle)},${MAIN_Y + reach * Math.sin(angle)}`;
  });
  return svg`<polygon class="crash" points=${spikes.join(" ")}/><text class="middle alarm" x=${x} y=${MAIN_Y + 48}>${words}</text>`;
}
