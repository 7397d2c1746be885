import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, native, PLANLOOM, ROOT, test } from "../browser/fixtures.mjs";

const parsed = (command) =>
  native(command)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
let loom;
let InputError;
test.beforeAll(async () => {
  const module = await import(`${ROOT}build/npm/planloom.js`);
  [loom, InputError] = [await module.load(), module.InputError];
});

test("results are those of the command line", () => {
  expect([...loom.list({ family: "boxes", rooms: 5, mirrorsEqual: true })]).toEqual(
    parsed("list boxes --rooms 5 --mirrors-equal --format json"),
  );
  for (const method of ["rules", "search"]) {
    expect([...loom.list({ family: "c4", size: 7, method, shard: "1/3", limit: 1100 })]).toEqual(
      parsed(`list c4 --size 7 --method ${method} --shard 1/3 --limit 1100 --format json`),
    );
  }
  expect(loom.sample({ family: "c4", size: 9, seed: 5n, limit: 3 })).toEqual(
    parsed("sample c4 --size 9 --seed 5 --limit 3 --format json"),
  );
  expect(loom.render("AAB/CDB/CEE", { title: "é<" })).toBe(native("render AAB/CDB/CEE --title é<"));
  expect(loom.derive(readFileSync(`${ROOT}assets/grammars/spiral.lua`, "utf8"), { seed: 2 })).toEqual(
    parsed("derive spiral --seed 2")[0],
  );
  const bytes = readFileSync(`${ROOT}assets/buildings/rowhouse.json`);
  for (const building of ["rowhouse", "#example=rowhouse", bytes, JSON.parse(bytes)])
    expect(loom.estimate(building)).toEqual(parsed("estimate rowhouse"));
  expect(
    loom.estimate("rowhouse", { style: { base: "rowhouse", numbers: { most_width: 3 } } })[0].reason,
  ).toContain("shape");
  const brief = readFileSync(`${ROOT}assets/briefs/town-house.json`);
  for (const source of ["town-house", brief, JSON.parse(brief)])
    expect(loom.solve(source, { rank: "wall" })).toEqual(parsed("solve town-house --rank wall"));
  expect(loom.solve("maculet", { limit: 2, format: "svg" })).toBe(
    native("solve maculet --limit 2 --format svg"),
  );
  expect(
    loom.solve("maculet", { need: ["toilet faces north", "toilet does not face north"], explain: true }),
  ).toMatchObject({
    plans: 0,
    conflict: [{ need: "toilet faces north" }, { need: "toilet does not face north" }],
  });
  expect(loom.solve("", { like: "AA/BC", count: true }).arrangements).toBe(3);
  expect(loom.solve("Room;Area\nden;12,5\nhall;4", { format: "brief" }).rooms).toHaveLength(2);
});

test("errors are those of the command line, and leave the engine usable", () => {
  for (const [call, command] of [
    [() => loom.count({ family: "c5" }), "count c5"],
    [() => loom.count(), "count"],
    [() => loom.list({ family: "c4", size: 0 }), "list c4 --size 0"],
    [() => loom.list({ family: "c4", size: 3, limit: -1 }), "list c4 --size 3 --limit=-1"],
    [() => loom.sample({ family: "c4", size: 3, colour: "red" }), "sample c4 --size 3 --colour red"],
    [() => loom.inspect("AB/BA"), "inspect AB/BA"],
    [() => loom.render("AB", { format: "gif" }), "render AB --format gif"],
    [() => loom.derive("queen-ann"), "derive queen-ann"],
    [() => loom.estimate("gibson-3"), "estimate gibson-3"],
    [() => loom.solve("maculet", { rank: "best" }), "solve maculet --rank best"],
  ]) {
    const message = spawnSync(PLANLOOM, command.split(" "), { encoding: "utf8" }).stderr.slice(
      "planloom: ".length,
      -1,
    );
    expect(call).toThrow(InputError);
    expect(call).toThrow(new InputError(message));
  }
  expect(loom.count({ family: "c4", size: 5 })).toBe(39n);
});

test("listings that are left early or dropped hold no memory", () => {
  const program = `
    let memory;
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...given) => {
      const made = await instantiate(...given);
      memory = Object.values(made.instance.exports).find((each) => each instanceof WebAssembly.Memory);
      return made;
    };
    const loom = await (await import("${ROOT}build/npm/planloom.js")).load();
    for (let round = 0; round < 40; round++) {
      for (const plan of loom.list({ family: "c4", size: 9 })) break;
      loom.list({ family: "c4", size: 9 }).next();
      gc();
      await new Promise((resolve) => setTimeout(resolve));
      if (round === 5 || round === 39) console.log(String(memory.buffer.byteLength));
    }`;
  const [early, late] = spawnSync("node", ["--expose-gc", "--input-type=module", "-e", program], {
    encoding: "utf8",
  }).stdout.split("\n");
  expect(Number(early)).toBeGreaterThan(0);
  expect(late).toBe(early);
});
