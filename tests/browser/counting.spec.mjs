import { expect, native, onDesktopAndPhone, test } from "./fixtures.mjs";

onDesktopAndPhone(() => {
  test("a large search shows its exact total, and a surprise is the plan of its seed", async ({
    loom,
    page,
  }) => {
    await loom.open("#family=c4&size=14&play=0");
    await loom.shows({ total: "59892369548391231" });
    await loom.pane("Family");
    await expect(page.getByText("59,892,369,548,391,231 plans")).toBeAttached();
    await loom.click("Surprise me");
    const { cells } = await loom.shows({ view: "inspect", valid: true });
    const [seed] = /\d+$/.exec(await page.getByText(/^Drawn at random with seed/).textContent());
    expect(cells).toEqual(JSON.parse(native(`sample c4 --size 14 --seed ${seed} --format json`)).cells);
    await page.goBack();
    await loom.shows({ view: "watch" });
  });

  test("the papers' tables are recomputed, explained, and lead to their galleries", async ({
    loom,
    page,
  }) => {
    await loom.open("#play=0&family=c4&size=5");
    await loom.view("Papers");
    await expect(page.getByRole("status")).toHaveText("63 of 66 figures agree with print.");
    await loom.click("1979: boxes");
    await expect(page.getByRole("status")).toHaveText("100 of 128 figures agree with print.");
    await expect(page.getByText(/^\(a\) The printed rule/).first()).toBeAttached();
    await loom.click("Judge trivalency by the printed rule", "checkbox");
    await expect(page.getByRole("status")).toHaveText("124 of 128 figures agree with print.");
    await loom.click("Table A1: 6 boxes, 3×2×2, Nonaligned: 64, printed 38 (b)");
    await loom.shows({ view: "gallery", done: true, found: 64 });
    await page.goBack();
    await expect(loom.control("checkbox", "Judge trivalency by the printed rule")).toBeChecked();
  });
});

test("a seed gives the same plan as on the command line, in every family", async ({ loom }) => {
  for (const [family, option, value] of [
    ["rectangulations", "rooms", "20"],
    ["palladian", "grid", "9x9"],
    ["tatami", "mats", "97.5"],
    ["boxes", "rooms", "8"],
  ]) {
    await loom.open(`#family=${family}&${option}=${value}&play=0&seed=18446744073709551615`);
    const { cells } = JSON.parse(
      native(`sample ${family} --${option} ${value} --seed 18446744073709551615 --format json`),
    );
    await loom.shows({ view: "inspect", family, cells });
  }
});

test("long work shows the time left, and can be cancelled", async ({ loom, page }) => {
  await loom.open("#family=c4&size=10&speed=max");
  await expect(page.getByText(/^about \d+ (seconds|minutes|hours) left$/)).toBeAttached();
  await expect(loom.control("progressbar", "Plans found")).toBeAttached();

  await loom.open("#family=rectangulations&rooms=30&play=0&seed=1");
  await expect(page.getByText(/^Drawing a plan/)).toBeAttached();
  await loom.click("Cancel");
  await expect(loom.control("region", "Surprise")).toHaveCount(0);

  await loom.open("#view=papers&page=growth");
  await expect(page.getByText(/^At 1\d: /).first()).toBeAttached();
  await loom.click("Cancel");
  await expect(loom.control("button", "Go on")).toBeAttached();
});

test("a surprise that is out of reach names one that is not", async ({ loom, page }) => {
  await loom.open("#family=boxes&rooms=20&play=0");
  await loom.click("Surprise me");
  await expect(page.getByRole("alert")).toContainText("The nearest in reach is: boxes --rooms");
});
