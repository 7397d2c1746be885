import { expect, PHONE, QUICK, test } from "./fixtures.mjs";

/** The words that the canvas has drawn, unshortened. */
const drawn = (page) =>
  page.evaluate(() => window.planloom.layout().flatMap(({ kind, text }) => (kind === "text" ? [text] : [])));

test("a newcomer reads what this is, sees both verdicts and finds lesson 1", async ({ loom, page }) => {
  await loom.open();
  for (const phase of ["keep", "reject"]) {
    await loom.shows({ phase, playing: true });
    await expect(page.getByText("How the search works")).toBeVisible();
  }
  await loom.click("Start lesson 1");
  await loom.shows({ stop: 1 });
});

test(
  "a clicker that sends arrows runs a lesson, whatever was pressed last",
  QUICK,
  async ({ loom, page }) => {
    await loom.open("#lesson=threading&present=1");
    await loom.keys("ArrowRight");
    await loom.shows({ stop: 2, playing: false });
    await loom.keys("ArrowRight");
    await loom.shows({ stop: 2, playing: true });
    await loom.click("QR code");
    await loom.keys("ArrowRight");
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await loom.keys("ArrowRight", "ArrowDown", "ArrowRight", "ArrowRight");
    await loom.shows({ stop: 5 });
    await expect(page.getByRole("alert")).toHaveText("The answer:");
    await loom.keys("ArrowLeft");
    await loom.shows({ stop: 4 });
  },
);

test("a phone shows r, s and t in the question about them", async ({ elsewhere }) => {
  for (const viewport of [PHONE.viewport, { width: 320, height: 568 }]) {
    const { page } = await elsewhere("#lesson=rules&stop=5", { ...PHONE, viewport });
    await expect.poll(() => drawn(page)).toEqual(expect.arrayContaining(["r", "s", "t"]));
  }
});

test("room names are drawn in any script", async ({ loom, page }) => {
  await loom.open("#plan=1x2-12");
  const stage = loom.control("region", "Stage");
  const picturesOf = new Set();
  // A font that lacks a script draws the same sign for each of its letters.
  const names = ["Кухня", "Лоджа", "Μπάνι", "חדרון", "مطبخك"];
  for (const name of names) {
    await page.locator(".textarea").fill(`${name},hall`);
    await expect.poll(() => drawn(page)).toContain(name);
    await loom.rests();
    picturesOf.add((await stage.screenshot()).toString("base64"));
  }
  expect(picturesOf.size).toBe(names.length);
});

test.describe("printing", () => {
  /** Prints from the page's own button. Resolves to the part of the document that is printed. */
  async function printed(loom, link, button = "Print") {
    await loom.page.emulateMedia({ media: "screen" });
    await loom.open(link);
    await loom.tool("Export");
    const asked = loom.page.evaluate(() => new Promise((resolve) => (window.print = resolve)));
    await loom.click(button);
    await asked;
    await loom.page.emulateMedia({ media: "print" });
    await expect(loom.page.locator("#canvas")).toBeHidden();
    await expect(loom.page.locator("#paper image, #paper img")).toHaveCount(0);
    return loom.page.locator("#paper");
  }

  test("a plan, a solid and a gallery's sheet are vector drawings", async ({ loom }) => {
    for (const [link, shapes] of [
      ["#family=c4&size=3&plan=3x3-122134554", 5],
      ["#plan=2x2x2-11234525", 5],
      ["#view=gallery&family=c4&size=5", 39 * 5],
    ]) {
      const paper = await printed(loom, link);
      await expect(paper.locator("svg").first()).toBeVisible();
      expect(await paper.locator("path, rect, polygon").count()).toBeGreaterThanOrEqual(shapes);
    }
  });

  test("a lesson is a worksheet, with its answers only in the key", async ({ loom }) => {
    const paper = await printed(loom, "#lesson=threading&stop=2", "Print the worksheet");
    await expect(paper.locator(".of-stop svg")).toHaveCount(6);
    const reason = "A new room takes the next unused number.";
    await expect(paper.locator(".of-stop").nth(4)).toContainText("which number does it take?");
    await expect(paper.locator(".of-stop").nth(4)).not.toContainText(reason);
    await expect(paper.locator(".of-key")).toContainText(reason);
    await loom.shows({ stop: 2 });
  });

  test("the browser's own command prints the plan, dark on white in any theme", async ({ loom, page }) => {
    await page.emulateMedia({ colorScheme: "dark" });
    await loom.open("#family=c4&size=3&plan=3x3-122134554");
    const pdf = (await page.pdf()).toString("latin1");
    expect(pdf).not.toContain("/Subtype /Image");
    await page.emulateMedia({ media: "print" });
    await expect(page.locator("#paper svg")).toBeVisible();
    await expect(page.locator("html")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  });
});
