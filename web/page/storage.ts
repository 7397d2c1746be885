import type { Page } from "planloom-app";

/** docs/links.md lists the keys that follow it. */
const PREFIX = "planloom.";

export function store(key: string, text: string): void {
  try {
    localStorage.setItem(PREFIX + key, text);
  } catch {
    throw new Error(
      `this browser will not keep your ${key.replace(/\..*/, "")}, so copy its link before you leave`,
    );
  }
}

export function forget(key: string): void {
  try {
    localStorage.removeItem(PREFIX + key);
  } catch {
    // Storage is blocked, so there is nothing in it.
  }
}

/** Restores what was saved now, and again whenever another tab changes it. */
export function followStorage(page: Page, changed: () => void): void {
  const restore = (key: string): void => {
    const stored = key.startsWith(PREFIX) && !key.endsWith(".unread") && localStorage.getItem(key);
    // Text that this release cannot read is set aside, so that the next change does not destroy it.
    if (stored && !page.restore(key.slice(PREFIX.length), stored))
      localStorage.setItem(`${key}.unread`, stored);
  };
  const restoreAll = (keys: () => string[]): void => {
    try {
      keys().forEach(restore);
    } catch {
      // Storage is blocked. `store` says so if the user ever needs it.
    }
  };
  restoreAll(() => Object.keys(localStorage));
  addEventListener("storage", ({ key }) => {
    restoreAll(() => (key ? [key] : []));
    changed();
  });
}
