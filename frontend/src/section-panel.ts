import { html, LitElement, nothing, type SVGTemplateResult, svg } from "lit";
import { customElement, state } from "lit/decorators.js";
import { ring } from "./bell";
import { Glide } from "./glide";
import { accident, obstruction, precaution, restriction } from "./hazards";
import { placeLabels } from "./labels";
import { type Lever, leversOf } from "./levers";
import { panelStyle } from "./panel-style";
import { type Drawing, type Frame, latest, type Picture, type Signal } from "./railway";
import { Scale, WIDTH } from "./scale";
import { landmark, openLine, station, weather } from "./scenery";
import { callingOn, pointsKnob, signalHead, stopBoard, tracks } from "./signalling";
import { drawTrain, place } from "./trains";

/** Half the width of the widest menu. */
const MENU_REACH = 210;

interface Reel {
  drawing: Drawing | null;
  frames: Frame[];
  until: number;
  millis: number;
  tickMillis: number;
  bell: string;
  lit: { part: string; id: string } | null;
}

const isNight = (time: number) => (time / 3600) % 24 < 6 || (time / 3600) % 24 >= 18;

/** Draws the section from its layout and plays the frames that the server sends. It decides nothing. */
@customElement("section-panel")
export class SectionPanel extends LitElement {
  static styles = panelStyle;

  @state() time = 0;
  @state() private lit?: Reel["lit"];
  @state() private chosen = "";
  private view?: { drawing: Drawing; scale: Scale };
  private frames: Frame[] = [];
  private readonly glide = new Glide(this);

  load(drawing: Drawing, frames: Frame[], time: number) {
    this.view = { drawing, scale: new Scale(drawing.layout, drawing.post) };
    this.frames = frames;
    this.time = time;
    this.requestUpdate();
    // Labels are placed by their size, which is known only once the fonts have come.
    document.fonts.ready.then(() => this.requestUpdate());
  }

  play(reel: Reel) {
    if (reel.drawing) {
      this.load(reel.drawing, reel.frames, reel.until);
    } else {
      this.frames = this.glide.join(this.frames, reel.frames);
    }
    this.lit = reel.lit;
    if (reel.bell) ring(reel.bell);
    this.glide.start(reel);
  }

  render() {
    const picture = latest(this.frames, (frame) => frame.time <= this.time)?.picture;
    // Orders go by how things stand now, even while the picture is still catching up.
    const now = this.frames.at(-1)?.picture;
    if (!this.view || !picture || !now) return nothing;
    const { drawing, scale } = this.view;
    const night = isNight(this.time);
    this.toggleAttribute("night", night);
    const trains = place(picture, scale, this.time);
    const points = Object.values(drawing.layout.points).filter((any) => any.station === drawing.post);
    const levers = leversOf(drawing, now);
    const worked = (id: string, shape: SVGTemplateResult) => {
      const lever = levers.find((any) => any.id === id);
      return lever ? this.control(id, lever.name, shape, () => this.choose(id)) : shape;
    };
    return html`<div class="frame" @keydown=${(key: KeyboardEvent) => key.key === "Escape" && this.choose("")}>
      <svg viewBox="0 0 ${WIDTH} ${scale.height}" role="group" aria-label=${drawing.words.label ?? ""} @click=${() => this.choose("")}>
        ${scale.stretches.map((any) => (any.stations.length === 1 ? station(drawing, scale, any) : openLine(drawing, scale, any, picture)))}
        ${drawing.layout.landmarks.map((mark) => landmark(scale, mark))}
        ${weather(picture.weather, scale.height)}
        ${picture.restrictions.map((mark) => restriction(scale, mark))}
        ${tracks(drawing, scale, picture, new Set(trains.flatMap((train) => train.tracks)))}
        ${picture.obstructions.map((mark) => obstruction(scale, mark))}
        ${picture.precautions.map((mark) => precaution(scale, mark))}
        ${trains.map((placed) => {
          const at = placed.tracks.map((id) => drawing.layout.tracks[id]?.station);
          const { id, number, label } = placed.train;
          // Units that stand close together have room only for their numbers.
          const alone = !trains.some(
            (other) => other !== placed && other.tracks.some((id) => placed.tracks.includes(id)),
          );
          const shape = drawTrain(
            placed,
            scale,
            night,
            at.includes(drawing.post) && alone && !placed.moving && !placed.train.remark ? label : number,
          );
          return at.includes(drawing.post)
            ? this.control(id, label, shape, () => this.work({ part: "train", id, over: false }))
            : shape;
        })}
        ${points.map((any) => worked(any.id, pointsKnob(drawing, scale, any, picture)))}
        ${Object.values(drawing.layout.signals).map((any) => worked(any.id, signal(drawing, scale, any, picture)))}
        ${picture.accident.map((mark) => accident(scale, mark))}
      </svg>
      ${levers.filter((lever) => lever.id === this.chosen).map((lever) => this.menu(lever, scale))}
    </div>`;
  }

  updated() {
    const panel = this.renderRoot.querySelector("svg");
    if (panel) placeLabels(panel);
  }

  private control(id: string, name: string, shape: SVGTemplateResult, use: () => void) {
    const lit = id === this.lit?.id && id !== this.chosen ? "lit" : "";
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
    const left = Math.min(WIDTH - MENU_REACH, Math.max(MENU_REACH, at.x));
    const above = at.y > scale.mainY;
    const top = at.y + (above ? -18 : 30);
    const { id } = lever;
    return html`<div class="menu ${above ? "above" : ""}" style="left: ${(100 * left) / WIDTH}%; top: ${(100 * top) / scale.height}%">
      ${lever.name}<div class="orders">${lever.orders.map(
        ({ part, over, words }) => html`<button class=${id === this.lit?.id && part === this.lit.part ? "lit" : ""}
          @click=${(click: MouseEvent) => click.detail <= 1 && this.work({ part, id, over })}>${words}</button>`,
      )}</div></div>`;
  }

  private async choose(id: string) {
    this.chosen = id;
    await this.updateComplete;
    const buttons = [...this.renderRoot.querySelectorAll("button")];
    (buttons.find((button) => button.matches(".lit")) ?? buttons[0])?.focus({ preventScroll: true });
  }

  private work(detail: { part: string; id: string; over: boolean }) {
    this.chosen = "";
    this.dispatchEvent(new CustomEvent("work", { detail }));
  }
}

/** At the outer end of another station only the Starters are drawn. */
function signal(drawing: Drawing, scale: Scale, post: Signal, picture: Picture) {
  const aspect = picture.aspects[post.id];
  if (post.kind === "stop-board") {
    return post.station === drawing.post ? stopBoard(drawing, scale, post) : svg``;
  }
  if (post.kind === "calling-on") {
    return post.station === drawing.post && aspect ? callingOn(drawing, scale, post, aspect) : svg``;
  }
  const hidden =
    post.kind !== "starter" && scale.isOffstage(post.station, drawing.layout.nodes[post.node]?.metres ?? 0);
  return aspect && !hidden ? signalHead(drawing, scale, post, aspect) : svg``;
}
