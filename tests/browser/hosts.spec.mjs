// Where the page may be put, and what it may be opened with.
import { readFileSync } from "node:fs";
import { expect, serve, SITE, test } from "./fixtures.mjs";

test.describe("in a sandboxed frame", () => {
  // Playwright's own way of blocking them throws there.
  test.use({ serviceWorkers: "allow" });
  const asAttribute = (text) => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const sources = {
    "by its address": (site) => `src="${site}#family=c4&size=3"`,
    "as srcdoc": () => `srcdoc="${asAttribute(readFileSync(`${SITE}/../planloom.html`, "utf8"))}"`,
  };
  for (const [how, source] of Object.entries(sources)) {
    test(`${how}, it plays, changes view and runs its workers`, async ({ loom, page }) => {
      const body = `<iframe sandbox="allow-scripts" width="1200" height="680" ${source(loom.site)}></iframe>`;
      await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body }));
      await page.goto(`${loom.site}course.html`);
      const frame = page.frameLocator("iframe");
      const press = (name) => frame.getByRole("button", { name, exact: true }).click();
      const state = () => page.frames()[1].evaluate(() => window.planloom.state());
      await press("Run to the end");
      await expect.poll(state).toMatchObject({ view: "watch", done: true });
      const { found } = await state();
      await press("Gallery");
      await expect.poll(state).toMatchObject({ view: "gallery", done: true, found, error: null });
    });
  }
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("it works offline on a host that sends Vary: Origin", async ({ loom, page }) => {
    const host = await serve(SITE, { Vary: "Origin", "Cache-Control": "no-store" });
    try {
      await loom.open(`${host.url}#view=lessons`);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      host.reachable = false;
      await page.goto("about:blank");
      await loom.open(`${host.url}#view=gallery&family=c4&size=5`);
      await loom.shows({ done: true, found: 39 });
    } finally {
      host.stop();
    }
  });
});

test("a browser without SIMD is told which versions work, and downloads no more", async ({ loom, page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await page.addInitScript(() => (WebAssembly.validate = () => false));
  for (const address of [loom.site, `file://${SITE}/../planloom.html`]) {
    await page.goto(address);
    await expect(page.getByRole("alert")).toContainText("Safari 16.4");
  }
  expect(fetched.filter((url) => /page-|\.wasm/.test(url))).toEqual([]);
});

test("a held key changes the address at most 100 times in 30 s, and leaves it right", async ({
  loom,
  page,
}) => {
  test.slow();
  await page.clock.install();
  await loom.open("#family=c4&size=6&play=0");
  await page.evaluate(() => {
    window.changes = [];
    for (const name of ["pushState", "replaceState"]) {
      const change = history[name].bind(history);
      history[name] = (...given) => window.changes.push(performance.now()) && change(...given);
    }
  });
  for (let press = 0; press < 160; press++) {
    await loom.keys("ArrowRight");
    await page.clock.fastForward(200);
  }
  await page.clock.fastForward(5000);
  const changes = await page.evaluate(() => window.changes);
  expect(changes.length).toBeGreaterThan(30);
  expect(changes.filter((time, at) => changes[at + 100] - time < 30_000)).toEqual([]);
  await page.reload();
  await page.waitForFunction(() => window.planloom);
  await loom.shows({ step: 160 });
});

test("shortcuts work on Cyrillic and AZERTY keyboards", async ({ loom, page, context }) => {
  await loom.open("#family=c4&size=5&play=0");
  const session = await context.newCDPSession(page);
  const press = (key, code, modifiers = 0) =>
    session.send("Input.dispatchKeyEvent", { type: "keyDown", key, code, modifiers });
  await press("т", "KeyN");
  await loom.shows({ found: 1 });
  // On AZERTY, Q is where a US keyboard has A, and ? is on its M.
  await press("q", "KeyA");
  await expect(loom.control("img", "QR code of this link")).toBeVisible();
  await loom.keys("Escape");
  await press("?", "KeyM", 8);
  await expect(page.getByRole("dialog")).toContainText("List these keys");
  await loom.keys("Escape");

  await loom.open("#plan=2x2-1234");
  await page.locator(".wall").first().click();
  await expect.poll(() => page.url()).not.toContain("2x2-1234");
  await press("я", "KeyZ", 2);
  await expect.poll(() => page.url()).toContain("2x2-1234");
});
