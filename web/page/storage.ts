import type { Page } from "planloom-app";

/** Holds the tour's text, whose first line gives its version. */
const KEY = "planloom.tour";

export function storeTour(text: string): void {
  try {
    localStorage.setItem(KEY, text);
  } catch {
    throw new Error("this browser will not keep your tour, so copy its link before you leave");
  }
}

/** Restores the saved tour now, and again whenever another tab changes it. */
export function followStoredTour(page: Page, changed: () => void): void {
  const restore = (): void => {
    try {
      const stored = localStorage.getItem(KEY);
      // Text that this release cannot read is set aside, so that the next change does not destroy it.
      if (stored && !page.restoreTour(stored)) localStorage.setItem(`${KEY}.unread`, stored);
    } catch {
      // Storage is blocked. storeTour says so if the user ever needs it.
    }
  };
  restore();
  addEventListener("storage", (event) => {
    if (event.key !== KEY) return;
    restore();
    changed();
  });
}
