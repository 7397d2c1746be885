import type { Page } from "planloom-app";

/** Safari refuses more than 100 history changes in 10 seconds; a burst may spend this many at once. */
const BURST = 25;
const REFILL_MS = 350;

/** Keeps the address bar and the app in step, in both directions. */
export class Address {
  private shown = location.hash;
  private visits = 0;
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
        onOpen();
      });
    }
  }

  /** `unprompted` changes, such as playing, leave the burst for the user's own actions. */
  update(unprompted: boolean): void {
    // The user has navigated, and the event that says so is still on its way.
    if (location.hash !== this.shown) return;
    const fragment = this.page.fragment();
    const isVisit = this.page.visits() !== this.visits;
    this.visits = this.page.visits();
    if (fragment === this.shown) return;

    const now = performance.now();
    this.budget = Math.min(BURST, this.budget + (now - this.lastRefill) / REFILL_MS);
    this.lastRefill = now;
    if (!isVisit && this.budget < (unprompted ? BURST - 2 : 1)) {
      this.timer ??= window.setTimeout(() => {
        this.timer = undefined;
        this.update(unprompted);
      }, REFILL_MS);
      return;
    }
    this.budget -= 1;
    if (isVisit) history.pushState(null, "", fragment);
    else history.replaceState(null, "", fragment);
    this.shown = location.hash;
  }
}
