import type { Page } from "planloom-app";

/** Older WebKit refuses more than 100 history changes in 30 seconds. These allow 25 at once, and 90 in all. */
const BURST = 25;
const REFILL_MS = 460;

/** Keeps the address bar and the app in step, in both directions. */
export class Address {
  private shown = location.hash;
  private visits = 0;
  private owesVisit = false;
  private canWrite = true;
  private budget = BURST;
  private lastRefill = 0;
  private timer: number | undefined;

  constructor(
    private readonly page: Page,
    onOpen: () => void,
  ) {
    page.open(location.hash);
    // Back, Forward and a typed address fire one or both of these.
    for (const type of ["popstate", "hashchange"]) {
      addEventListener(type, () => {
        if (location.hash === this.shown) return;
        this.shown = location.hash;
        page.open(location.hash);
        this.owesVisit = false;
        onOpen();
      });
    }
  }

  /** `unprompted` changes, such as playing, leave the burst for the user's own actions. */
  update(unprompted: boolean): void {
    // The user has navigated, and the event that says so is still on its way.
    if (location.hash !== this.shown) return;
    const fragment = this.page.fragment();
    this.owesVisit ||= this.page.visits() !== this.visits;
    this.visits = this.page.visits();
    if (fragment === this.shown || !this.canWrite) {
      this.owesVisit = false;
      return;
    }

    const now = performance.now();
    this.budget = Math.min(BURST, this.budget + (now - this.lastRefill) / REFILL_MS);
    this.lastRefill = now;
    // The last few changes are kept for visits, which Back would otherwise skip.
    if (this.budget < (this.owesVisit ? 1 : unprompted ? BURST - 2 : 5)) return this.retry(unprompted);
    this.budget -= 1;
    try {
      // The whole address, since in a frame a bare fragment would be read against its parent's.
      history[this.owesVisit ? "pushState" : "replaceState"](
        null,
        "",
        location.href.replace(/#.*/s, "") + fragment,
      );
    } catch {
      // A frame without an origin never may; anywhere else the browser only wants a pause.
      this.canWrite = /^https?:/.test(location.protocol) && origin !== "null";
      this.budget = 0;
      return this.retry(unprompted);
    }
    this.owesVisit = false;
    this.shown = location.hash;
  }

  private retry(unprompted: boolean): void {
    this.timer ??= window.setTimeout(() => {
      this.timer = undefined;
      this.update(unprompted);
    }, REFILL_MS);
  }
}
