import { html, LitElement } from "lit";
import { customElement, property } from "lit/decorators.js";
import { soundIsOn, switchSound } from "./sound";

/** Turns the bell and the whistle on and off, on every page. */
@customElement("sound-switch")
export class SoundSwitch extends LitElement {
  @property() label = "";

  render() {
    return html`<label><input type="checkbox" .checked=${soundIsOn()} @change=${this.change}> ${this.label}</label>`;
  }

  private change({ target }: Event) {
    switchSound((target as HTMLInputElement).checked);
  }
}
