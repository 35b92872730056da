/** Calls the server every so many milliseconds, but never while an earlier call is unanswered. */
export class PagePulse extends HTMLElement {
  static observedAttributes = ["answered"];

  /** When the unanswered call was made, if there is one. */
  protected waitingSince: number | undefined;
  private timer = 0;

  connectedCallback() {
    this.waitingSince = undefined;
    this.timer = window.setInterval(() => this.pulse(), Number(this.getAttribute("every")));
  }

  disconnectedCallback() {
    clearInterval(this.timer);
  }

  attributeChangedCallback(name: string) {
    if (name === "answered") this.waitingSince = undefined;
  }

  protected pulse() {
    if (this.waitingSince === undefined) {
      this.waitingSince = performance.now();
      this.dispatchEvent(new CustomEvent("pulse"));
    }
  }
}

customElements.define("page-pulse", PagePulse);
