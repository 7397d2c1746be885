import { execSync } from "node:child_process";
import puppeteer from "puppeteer-core";
import { expect, test } from "./fixtures.mjs";

// Playwright drives only its own build of Firefox, so the stock one is driven through WebDriver BiDi.
// Headless Firefox has no WebGL: tools/test gives it a display with xvfb-run.
test("Firefox runs a search, fills a gallery and takes a click", async ({ site }) => {
  const executablePath =
    process.env.FIREFOX ?? execSync("command -v firefox-esr || command -v firefox").toString().trim();
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    headless: false,
    extraPrefsFirefox: { "webgl.force-enabled": true },
  });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    const shows = (expected) =>
      expect.poll(() => page.evaluate(() => window.planloom?.state() ?? {})).toMatchObject(expected);
    await page.goto(site);
    await shows({ family: "c4", playing: true });
    await page.keyboard.press("End");
    await shows({ done: true, found: 39 });
    await page.click('[data-twin="view Gallery"]');
    await shows({ view: "gallery", done: true, found: 39 });
    // Puppeteer's own waiting for an element never ends in Firefox 140.
    await expect(() => page.click('[data-twin="plan 1"]')).toPass({ timeout: 30_000 });
    await shows({ view: "inspect", valid: true });
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
