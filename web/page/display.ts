import type { Page } from "planloom-app";
import { element } from "./dom";

/** Beyond this, more pixels cost fill rate and show nothing. */
const HIGHEST_RATIO = 4;

/** A presentation is laid out as if on a screen this small, and magnified to fill the real one. */
const PRESENTED = { width: 880, height: 500 };

/** Tells the app the canvas's size in device pixels, and the user's preferences, whenever they change. */
export class Display {
  private readonly dark = matchMedia("(prefers-color-scheme: dark)");
  private readonly reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  /** CSS pixels to a layout pixel: above 1 when the user has asked for larger text. */
  zoom = 1;
  private presenting = false;

  constructor(
    private readonly page: Page,
    private readonly canvas: HTMLCanvasElement,
    private readonly onChange: () => void,
  ) {
    this.configure();
    const changed = (): void => this.refresh();
    const sizes = new ResizeObserver(changed);
    sizes.observe(document.body);
    // One rem wide, so that a change of the browser's text size is noticed.
    sizes.observe(element("text-size", HTMLElement));
    this.dark.addEventListener("change", changed);
    this.reducedMotion.addEventListener("change", changed);
    this.watchRatio();
  }

  followPresenting(): void {
    if (this.page.presenting() !== this.presenting) this.refresh();
  }

  private refresh(): void {
    this.configure();
    this.onChange();
  }

  // Moving to another screen changes the ratio and nothing else.
  private watchRatio(): void {
    const changed = (): void => {
      this.refresh();
      this.watchRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
  }

  private configure(): void {
    const ratio = Math.min(devicePixelRatio, HIGHEST_RATIO);
    const bounds = document.body.getBoundingClientRect();
    const width = Math.max(1, Math.round(bounds.width * ratio));
    const height = Math.max(1, Math.round(bounds.height * ratio));
    const textSize = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    this.presenting = this.page.presenting();
    const wanted = Math.max(
      textSize,
      this.presenting ? Math.min(bounds.width / PRESENTED.width, bounds.height / PRESENTED.height) : 0,
    );
    // The layout needs about 320 by 320 pixels, however large the text.
    this.zoom = Math.max(0.25, Math.min(wanted, bounds.width / 320, bounds.height / 320));
    document.body.style.setProperty("--px", `${this.zoom}px`);
    this.page.configure(width, height, ratio * this.zoom, this.dark.matches, this.reducedMotion.matches);
    // One canvas pixel to one device pixel, even where the window is not a whole number of them.
    this.canvas.style.width = `${width / ratio}px`;
    this.canvas.style.height = `${height / ratio}px`;
  }
}
