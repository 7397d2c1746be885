import { expect, PHONE, QUICK, test } from "./fixtures.mjs";

test("opens on C4 of size 5, already playing", QUICK, async ({ loom }) => {
  await loom.open();
  await loom.shows({ family: "c4", options: { size: "5" }, playing: true, error: null });
  await expect.poll(async () => (await loom.state()).cells[12]).toBe(1);
  await loom.keys("Space");
  await loom.shows({ playing: false });
  await loom.rests();
});

test("each family runs to the paper's count, set up by clicks alone", async ({ loom, page }) => {
  const runsTo = async (found) => {
    await loom.click("Run to the end");
    await loom.shows({ done: true, found });
    await loom.click("Step back");
    await loom.shows({ done: false, found, phase: "backtrack" });
  };
  await loom.open("#family=c4&size=5&play=0");
  await runsTo(39);
  await loom.click("Increase Size");
  await loom.click("Increase Size");
  await runsTo(4584);
  await loom.click("D4 only", "checkbox");
  await runsTo(57);

  await loom.click("Rectangulations");
  await loom.control("textbox", "Rooms").fill("8");
  await page.keyboard.press("Enter");
  await runsTo(6465);
  await loom.click("Trivalent", "checkbox");
  await loom.click("Nonaligned", "checkbox");
  await runsTo(4168);

  await loom.click("Palladian");
  await runsTo(210);
  await loom.click("Central figure: cross");
  await runsTo(8);

  await loom.click("Tatami");
  await runsTo(15);
  for (let i = 0; i < 3; i++) await loom.click("Decrease Mats");
  await loom.shows({ options: { mats: "4.5" } });
  await runsTo(6);
});

test("finds all 2,604,791 Palladian plans on 7×5", async ({ loom }) => {
  await loom.open("#family=palladian&grid=7x5&play=0");
  await loom.keys("End");
  await expect.poll(() => loom.state(), { timeout: 100_000 }).toMatchObject({ done: true, found: 2604791 });
});

test("the keys step both ways, jump, and list themselves", QUICK, async ({ loom, page }) => {
  await loom.open("#family=c4&size=5&play=0");
  await loom.keys("ArrowRight", "ArrowRight", "ArrowRight");
  const before = await loom.moment();
  await loom.keys("ArrowRight");
  expect((await loom.state()).cells.filter(Boolean)).toHaveLength(5);
  await loom.keys("ArrowLeft");
  expect(await loom.moment()).toEqual(before);

  await loom.keys("n");
  await loom.shows({ phase: "keep", found: 1 });
  await loom.keys("r");
  await loom.shows({ phase: "reject", rejected: 1 });
  await loom.keys("End");
  await loom.shows({ done: true, found: 39, rejected: 34 });
  await loom.keys("Home");
  await loom.shows({ step: 0, found: 0, cells: Array(25).fill(null) });

  await loom.keys("?");
  await expect(loom.control("dialog", "Keys")).toContainText("Next rejection");
  await loom.keys("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("Space still plays after a button was clicked", async ({ loom }) => {
  await loom.open("#family=c4&size=5&play=0");
  await loom.click("Step forward");
  await loom.keys("Space");
  await loom.shows({ playing: true });
});

test("explains the rule, its predicates and the refusals", async ({ loom }) => {
  await loom.open("#family=rectangulations&rooms=5&grid=2x3&trivalent=1&phase=apply&at=2x3-12344X");
  const panel = loom.control("region", "This step");
  await expect(panel).toContainText("Widen the room on the left");
  await expect(panel).toContainText("F1: 1 cell ≥ 1 missing");
  await expect(panel).toContainText("four rooms would meet");
  await expect(panel).toContainText("needs r = s = t");
  await expect(loom.page.getByRole("status")).toHaveText("From the left, room 4 spreads into cell 5.");
});

test("shows the isomorph test step by step", async ({ loom, page }) => {
  await loom.open("#family=rectangulations&rooms=3&phase=complete&at=2x2-1233");
  const sentence = page.getByRole("status");
  await loom.keys("ArrowRight");
  await expect(sentence).toContainText("turned a quarter to the right");
  await loom.keys("ArrowRight");
  await expect(sentence).toContainText("renumbered");
  await loom.keys("ArrowRight");
  await expect(sentence).toContainText("first differ at cell 4");
  await loom.stepTo("reject");
  await expect(loom.control("region", "Stage")).toContainText("Canonical plan");
});

test("the timeline drags and the speed goes to flat out", async ({ loom, page }) => {
  await loom.open("#family=c4&size=6&play=0");
  const track = await loom.control("slider", "Timeline").boundingBox();
  const last = Number(await loom.control("slider", "Timeline").getAttribute("max"));
  await page.mouse.move(track.x + 8, track.y + track.height / 2);
  await page.mouse.down();
  await page.mouse.move(track.x + track.width / 2, track.y + track.height / 2, { steps: 3 });
  await page.mouse.up();
  expect((await loom.state()).step / last).toBeCloseTo(0.5, 1);

  const speed = await loom.control("slider", "Speed").boundingBox();
  await page.mouse.click(speed.x + speed.width - 2, speed.y + speed.height / 2);
  await expect(page).toHaveURL(/speed=max/);
  await loom.click("Play");
  await loom.shows({ done: true, playing: false, found: 411 });
  await loom.rests();
});

test("answers keys and clicks while an endless search runs flat out", async ({ loom }) => {
  await loom.open("#family=c4&size=20&speed=max");
  await expect.poll(async () => (await loom.state()).found).toBeGreaterThan(1000);
  await loom.keys("Space");
  await loom.shows({ playing: false });
  await loom.keys("End");
  await loom.click("Tatami");
  await loom.shows({ family: "tatami" });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("taps choose a family and run it", QUICK, async ({ loom }) => {
    await loom.open("#family=c4&size=5&play=0");
    await loom.click("Family");
    await loom.click("Tatami");
    await loom.click("Next plan");
    await loom.shows({ family: "tatami", found: 1 });
    await loom.click("Run to the end");
    await loom.shows({ done: true, found: 15 });
  });
});
