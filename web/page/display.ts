import type { Page } from "planloom-app";

/** Beyond this, more pixels cost fill rate and show nothing. */
const HIGHEST_RATIO = 4;

/** Tells the app the canvas's size in device pixels, and the user's preferences, whenever they change. */
export class Display {
  private readonly dark = matchMedia("(prefers-color-scheme: dark)");
  private readonly reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  /** CSS pixels to a layout pixel: above 1 when the user has asked for larger text. */
  zoom = 1;

  constructor(
    private readonly page: Page,
    private readonly canvas: HTMLCanvasElement,
    private readonly onChange: () => void,
  ) {
    this.configure();
    const changed = (): void => this.refresh();
    new ResizeObserver(changed).observe(document.body);
    this.dark.addEventListener("change", changed);
    this.reducedMotion.addEventListener("change", changed);
    this.watchRatio();
  }

  refresh(): void {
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
    // The layout needs about 320 by 320 pixels, however large the text.
    this.zoom = Math.max(0.25, Math.min(textSize, bounds.width / 320, bounds.height / 320));
    document.body.style.setProperty("--px", `${this.zoom}px`);
    this.page.configure(width, height, ratio * this.zoom, this.dark.matches, this.reducedMotion.matches);
    // One canvas pixel to one device pixel, even where the window is not a whole number of them.
    this.canvas.style.width = `${width / ratio}px`;
    this.canvas.style.height = `${height / ratio}px`;
  }
}
