// A general solver, which shares nothing with the brief search, finds the same number of plans.
import { writeFileSync } from "node:fs";
import { briefModel } from "./brief-model.mjs";
import { expect, PLANLOOM } from "../browser/fixtures.mjs";
import { test } from "../packages/folder.mjs";

function randomBrief(seed) {
  let state = seed;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const pick = (list) => list[below(list.length)];
  const [width, depth] = [6 + below(2), 5 + below(2)];
  const names = ["living", "bed", "bath", "hall"];
  const [one, other] = [pick(names.slice(0, 2)), pick(names.slice(2))];
  return {
    contact: 1 + below(2),
    outline: [
      [0, 0],
      [width, 0],
      [width, depth],
      [0, depth],
    ],
    holes: below(2)
      ? [
          [
            [2, 2],
            [3, 2],
            [3, 3],
            [2, 3],
          ],
        ]
      : [],
    rooms: [
      { name: "living", area: [8, 12 + below(4)], side: 2, aspect: 2 },
      { name: "bed", count: 2, area: [6, 8 + below(3)], side: 2 },
      { name: "bath", area: [2, 4 + below(3)], side: 1 },
      { name: "hall", area: [2, 8], side: 1 },
    ],
    needs: [
      `${one} touches ${other}${pick(["", " or bed"])}`,
      `${pick(names)} faces ${pick(["south", "east or north", "outside"])}`,
      `bath avoids ${pick(["living", "hall"])}`,
    ],
  };
}

test("MiniZinc counts the same plans of seeded random briefs", ({ folder }) => {
  const counts = [11, 22, 33, 44, 55, 66].map((seed) => {
    const brief = randomBrief(seed);
    writeFileSync(`${folder.path}/brief.json`, JSON.stringify(brief));
    writeFileSync(`${folder.path}/brief.mzn`, briefModel(brief));
    const theirs = folder.run("minizinc", "--solver", "gecode", "-a", "brief.mzn").match(/^-{10}$/gm) ?? [];
    const { plans } = JSON.parse(folder.run(PLANLOOM, "solve", "brief.json", "--count", "--oriented"));
    expect(plans, JSON.stringify(brief)).toBe(theirs.length);
    return plans;
  });
  expect(counts.filter(Boolean).length).toBeGreaterThanOrEqual(4);
});
