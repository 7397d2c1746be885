import { expect, LONG, test } from "./fixtures.mjs";

test.describe.configure({ timeout: LONG ? 1_800_000 : 300_000 });

const KEYS =
  "Space ArrowLeft ArrowRight ArrowUp ArrowDown Home End Tab Enter Escape Escape PageDown PageUp Backspace Control+z ? s q p + - 0 1 9 x".split(
    " ",
  );
const PLACES =
  "family=c4&size=5 family=boxes&rooms=5 view=gallery view=inspect view=experiment view=race lesson=rules view=papers grammar=queen-anne grammar=ice-ray grammar=queen-anne-solid view=estimate example=rowhouse&pane=outside".split(
    " ",
  );
const EVENTS = LONG ? 5000 : 260;

test(`a monkey's ${EVENTS} clicks, keys and resizes give no error`, async ({ loom, page, faults }) => {
  let seed = Number(process.env.MONKEY_SEED ?? 1);
  const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const window = await page.context().newCDPSession(page);
  let [width, height] = [1000, 640];
  const resize = () =>
    window.send("Emulation.setDeviceMetricsOverride", { width, height, deviceScaleFactor: 1, mobile: false });
  page.on("filechooser", (chooser) =>
    chooser
      .setFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("AAB/CDB") })
      .catch(() => {}),
  );
  await resize();
  for (let event = 0; event < EVENTS; event++) {
    // Left alone, it would spend most of its time in one view.
    if (event % (LONG ? 100 : 20) === 0)
      await loom.open(`#${PLACES[(event / (LONG ? 100 : 20)) % PLACES.length]}`);
    const kind = below(100);
    const anywhere = () => ({ x: below(width), y: below(height) });
    if (kind < 45) {
      const { x, y } = await page.evaluate((choice) => {
        const controls = (document.querySelector("[role=dialog]") ?? document).querySelectorAll(
          "button, input",
        );
        const box = controls[choice % controls.length]?.getBoundingClientRect() ?? new DOMRect();
        return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      }, below(100_000));
      await page.mouse.click(x, y);
    } else if (kind < 60) await page.mouse.click(below(width), below(height));
    else if (kind < 65) await loom.drag(anywhere(), anywhere());
    else if (kind < 96) await loom.keys(KEYS[below(KEYS.length)]);
    else {
      [width, height] = [240 + below(1100), 200 + below(600)];
      await resize();
    }
    expect(faults, `event ${event} at ${page.url().slice(0, 300)}`).toEqual([]);
  }
  await loom.open("#family=c4&size=4&speed=max");
  await loom.shows({ done: true, found: 8 });
});

test("ten minutes of play give no growth in memory", async ({ loom, page }) => {
  test.skip(!LONG, "tools/test --long runs it");
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...given) => {
      const made = await instantiate(...given);
      window.memory = Object.values(made.instance.exports).find((each) => each instanceof WebAssembly.Memory);
      return made;
    };
  });
  await loom.open("#family=c4&size=12&speed=1000");
  const session = await page.context().newCDPSession(page);
  const after = async (minutes) => {
    await page.waitForTimeout(minutes * 60_000);
    await session.send("HeapProfiler.collectGarbage");
    return {
      script: (await session.send("Runtime.getHeapUsage")).usedSize,
      wasm: await page.evaluate(() => window.memory.buffer.byteLength),
      nodes: (await session.send("Memory.getDOMCounters")).nodes,
    };
  };
  const [early, late] = [await after(1), await after(10)];
  console.log(early, late);
  await loom.shows({ playing: true, error: null });
  expect(late.wasm).toBe(early.wasm);
  // The panels differ from step to step, and the script compiler keeps what it has optimised.
  expect(late.nodes).toBeLessThan(early.nodes + 100);
  expect(late.script).toBeLessThan(early.script + 500_000);
});
