import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { ROOT, test as base } from "../browser/fixtures.mjs";

/** The release file whose name matches. */
export const released = (pattern) =>
  `${ROOT}build/dist/${readdirSync(`${ROOT}build/dist`).find((name) => pattern.test(name))}`;

export const test = base.extend({
  /** An empty folder outside the checkout, with a way to run a command in it. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern
  folder: async ({}, use) => {
    const path = mkdtempSync(`${tmpdir()}/planloom-`);
    const run = (command, ...words) =>
      execFileSync(command, words, {
        cwd: path,
        encoding: "utf8",
        stdio: "pipe",
        env: { ...process.env, FORCE_COLOR: "0" },
      });
    await use({ path, run });
    rmSync(path, { recursive: true });
  },
});
