// Prints the accuracy table of docs/estimates.md. Usage: node tools/measure-estimates.mjs [OPTIONS FOR estimate…]
import { execFileSync } from "node:child_process";

const SETS = { "Tuning (8)": [1, 2, 7, 9, 12, 13, 17, 18], "Held out (4)": [6, 10, 14, 28] };

/** A house with no layout scores 0. */
function measure(plan, options) {
  const command = ["estimate", `gibson-${plan}`, ...options, ...process.argv.slice(2)];
  const { candidates } = JSON.parse(execFileSync("build/native/planloom", command, { encoding: "utf8" }));
  const five = candidates.slice(0, 5).map((candidate) => candidate.against_truth);
  return [five[0]?.iou ?? 0, Math.max(0, ...five.map(({ iou }) => iou)), five[0]?.naming ?? 0];
}

console.log(
  "| Houses | Estimator | IoU, best | IoU, best of five | Names right, best |\n|---|---|---|---|---|",
);
for (const [name, plans] of Object.entries(SETS)) {
  for (const [estimator, options] of Object.entries({ Full: [], Baseline: ["--baseline"] })) {
    const scores = plans.map((plan) => measure(plan, options));
    const means = [0, 1, 2].map(
      (column) => scores.reduce((sum, row) => sum + row[column], 0) / scores.length,
    );
    console.log(`| ${name} | ${estimator} | ${means.map((mean) => mean.toFixed(2)).join(" | ")} |`);
  }
}
