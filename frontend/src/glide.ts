import type { LitElement, ReactiveController } from "lit";

/** Runs a picture's clock on to the time that the server has reached, and asks the server for more when it is told to. */
export class Glide implements ReactiveController {
  private gliding = 0;
  private ticking = 0;

  constructor(private readonly host: LitElement & { time: number }) {
    host.addController(this);
  }

  /** Adds new frames, and drops those that the picture has left behind. */
  join<F extends { time: number }>(frames: F[], more: F[]) {
    return [...frames.filter((_, i) => (frames[i + 1]?.time ?? Infinity) > this.host.time), ...more];
  }

  start(reel: { until: number; millis: number; tickMillis: number }) {
    const { host } = this;
    this.hostDisconnected();
    if (reel.tickMillis > 0) {
      this.ticking = setTimeout(() => host.dispatchEvent(new Event("tick")), reel.tickMillis);
    }
    const [from, began] = [host.time, performance.now()];
    const millis = matchMedia("(prefers-reduced-motion: reduce)").matches ? 1 : reel.millis + 100;
    const step = () => {
      const share = Math.min(1, (performance.now() - began) / millis);
      host.time = from + share * (reel.until - from);
      host.requestUpdate();
      if (share < 1) this.gliding = requestAnimationFrame(step);
    };
    step();
  }

  hostDisconnected() {
    cancelAnimationFrame(this.gliding);
    clearTimeout(this.ticking);
  }
}
