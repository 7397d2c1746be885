import type { Host } from "planloom-app";

/** docs/your-work.md lists the keys that follow it. */
const PREFIX = "planloom.";

/** Storage may be blocked, and then merely naming it throws. */
function attempt<Result>(action: () => Result, otherwise: Result): Result {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

export const storage: Pick<Host, "keys" | "read" | "write" | "erase" | "now"> = {
  keys: () =>
    attempt(() => Object.keys(localStorage), [])
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length)),
  read: (key) => attempt(() => localStorage.getItem(PREFIX + key), null),
  write: (key, text) =>
    attempt(() => {
      localStorage.setItem(PREFIX + key, text);
      return true;
    }, false),
  erase: (key) => attempt(() => localStorage.removeItem(PREFIX + key), undefined),
  now: () => Date.now(),
};
