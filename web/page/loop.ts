import type { Page } from "planloom-app";

const SLICE_MS = 8;
/** How often the counts are redrawn while only background work is going on. */
const WORK_REDRAW_MS = 200;
/** A hidden tab gets no frames; on its return the search goes on from where it was. */
const LONGEST_FRAME_S = 0.25;

/** Draws only while something moves, and fits background work in between events. */
export class Loop {
  private frameWanted = false;
  private working = false;
  private lastFrame = 0;
  private continuous = false;
  private lateFrame: number | undefined;

  constructor(
    private readonly page: Page,
    private readonly canDraw: () => boolean,
    private readonly afterFrame: (moving: boolean) => void,
  ) {}

  /** Call after anything that may have changed the app. What is not `urgent` may wait for a later frame. */
  wake(urgent = true): void {
    if (urgent || performance.now() - this.lastFrame > WORK_REDRAW_MS) this.requestFrame();
    else this.lateFrame ??= window.setTimeout(() => this.requestFrame(), WORK_REDRAW_MS);
    if (!this.working && this.page.work(0)) {
      this.working = true;
      setTimeout(() => this.work());
    }
  }

  draw(now = performance.now()): void {
    // Shaders cannot be compiled without a context. Its return wakes the loop again.
    if (!this.canDraw()) return;
    const seconds = this.continuous ? Math.min(Math.max(now - this.lastFrame, 0) / 1000, LONGEST_FRAME_S) : 0;
    this.lastFrame = now;
    this.continuous = this.page.frame(seconds);
    this.afterFrame(this.continuous);
    if (this.continuous) this.wake();
  }

  private requestFrame(): void {
    clearTimeout(this.lateFrame);
    this.lateFrame = undefined;
    if (this.frameWanted) return;
    this.frameWanted = true;
    requestAnimationFrame((now) => {
      this.frameWanted = false;
      this.draw(now);
    });
  }

  private work(): void {
    this.working = this.page.work(SLICE_MS);
    if (this.working) setTimeout(() => this.work());
    if (!this.working || performance.now() - this.lastFrame > WORK_REDRAW_MS) this.requestFrame();
  }
}
