import { PagePulse } from "./page-pulse";

const LONGEST_SILENCE_MILLIS = 5000;
const LAST_MINUTES_MILLIS = 5 * 60_000;
const OTHER_TABS = new BroadcastChannel("sitting");

// A tab that was open before the sitting began may still show the rule book, so it goes to the first page.
OTHER_TABS.onmessage = () => {
  if (!document.querySelector("sitting-clock")) location.replace("./");
};

const twoFigures = (value: number) => String(Math.floor(value)).padStart(2, "0");

/** Counts down between the server's answers, and covers the page while there are none. The PC's own clock plays no part. */
class SittingClock extends PagePulse {
  static observedAttributes = ["answered", "left"];

  private readonly face = document.createElement("span");
  private readonly cover = document.createElement("dialog");
  private toldAt = 0;
  private ticker = 0;
  private offline = false;

  connectedCallback() {
    super.connectedCallback();
    const title = document.createElement("h1");
    const words = document.createElement("p");
    title.textContent = this.getAttribute("lost-title");
    words.textContent = this.getAttribute("lost-words");
    this.cover.replaceChildren(title, words);
    this.cover.setAttribute("role", "alertdialog");
    this.face.setAttribute("role", "timer");
    this.replaceChildren(this.face, this.cover);
    this.ticker = window.setInterval(() => this.draw(), 250);
    window.addEventListener("offline", this.suspect);
    OTHER_TABS.postMessage("begun");
    this.draw();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    clearInterval(this.ticker);
    window.removeEventListener("offline", this.suspect);
  }

  attributeChangedCallback(name: string) {
    super.attributeChangedCallback(name);
    if (name === "left") this.toldAt = performance.now();
    else this.offline = false;
  }

  private readonly suspect = () => {
    this.offline = true;
    this.draw();
  };

  private draw() {
    const now = performance.now();
    const told = this.getAttribute("left");
    const left = Math.max(0, Number(told) - (this.hasAttribute("running") ? now - this.toldAt : 0));
    const seconds = Math.ceil(left / 1000);
    const shown = told
      ? `${this.getAttribute("label")} ${Math.floor(seconds / 3600)}:${twoFigures((seconds / 60) % 60)}:${twoFigures(seconds % 60)}`
      : "";
    if (this.face.textContent !== shown) this.face.textContent = shown;
    this.face.classList.toggle("soon", Boolean(told) && left < LAST_MINUTES_MILLIS);
    const lost = this.offline || now - (this.waitingSince ?? now) > LONGEST_SILENCE_MILLIS;
    if (lost && !this.cover.open) this.cover.showModal();
    if (!lost && this.cover.open) this.cover.close();
  }
}

customElements.define("sitting-clock", SittingClock);
