// Moves the panels of the features that a first visit does not show out of app.wasm, with all that only they
// call, to be fetched on first use.
// Usage: node tools/split-app.mjs BINARYEN_FOLDER WASM_FOLDER FEATURE…
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

const [binaryen, folder, ...features] = process.argv.slice(2);
const FEATURES = [
  "exception-handling",
  "bulk-memory",
  "sign-ext",
  "mutable-globals",
  "nontrapping-float-to-int",
  "multivalue",
  "reference-types",
];
// The optimiser merges equal functions under the name of any one of them, and only small ones are ever equal.
const FEWEST_BYTES = 400;

const file = (name) => path.join(folder, name);
const run = (tool, ...words) =>
  execFileSync(path.join(binaryen, "bin", tool), [...words, ...FEATURES.map((name) => `--enable-${name}`)], {
    stdio: ["ignore", "pipe", "inherit"],
    encoding: "utf8",
    maxBuffer: 1e9,
  });

function reader(bytes) {
  let at = 0;
  const number = () => {
    let value = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      value |= (bytes[at] & 127) << shift;
      more = bytes[at++] > 127;
    }
    return value;
  };
  const block = () => {
    const size = number();
    return bytes.subarray(at, (at += size));
  };
  /** Each part is a number and a block. */
  const parts = () => {
    const all = new Map();
    while (at < bytes.length) all.set(number(), block());
    return all;
  };
  return { number, block, parts };
}

/** The name and size of each function that a module defines. */
function functionsOf(bytes) {
  const [CODE, FUNCTION_NAMES] = [10, 1];
  const module = new WebAssembly.Module(bytes);
  const imported = WebAssembly.Module.imports(module).filter(({ kind }) => kind === "function").length;
  const list = reader(
    reader(Buffer.from(WebAssembly.Module.customSections(module, "name")[0]))
      .parts()
      .get(FUNCTION_NAMES),
  );
  list.number();
  const names = list.parts();
  const code = reader(reader(bytes.subarray(8)).parts().get(CODE));
  return Array.from({ length: code.number() }, (_, index) => ({
    name: String(names.get(imported + index)),
    size: code.block().length,
  }));
}

// Whatever a feature does with a Ui, it does only while it is being drawn.
const ownPanel = new RegExp(
  `^(std::__2::__function::__func<|void planloom::web::panel_of<&)?planloom::web::(${features.join("|")})::.*planloom::ui::Ui&`,
);
/** As Binaryen knows a function. */
const escaped = (name) => name.replace(/[ (),;[\]{}"]/g, (sign) => `\\${sign.charCodeAt(0).toString(16)}`);

/** For each function, whether it can be called without going through one of these. */
function reachedWithout(panels) {
  const graph = run("wasm-opt", file("sorted.wasm"), "--print-call-graph", "--quiet");
  const calls = new Map([...graph.matchAll(/^ {2}"(\S+)" \[/gm)].map(([, name]) => [name, []]));
  for (const [, from, to] of graph.matchAll(/^ {2}"(\S+)" -> "(\S+)"/gm)) calls.get(from).push(to);
  // Exports are grey, and functions that are called through a pointer are rounded.
  const entries = [...graph.matchAll(/^ {2}"(\S+)" \[.*(?:gray|rounded)/gm)].map(([, name]) => name);
  const reached = new Set(entries.filter((name) => !panels.has(name)));
  for (const name of reached) for (const to of calls.get(name)) if (!panels.has(to)) reached.add(to);
  return new Map([...calls.keys()].map((name) => [name, reached.has(name)]));
}

// Functions of like names compress better side by side.
run("wasm-opt", file("app.wasm"), "-g", "--reorder-functions-by-name", "-o", file("sorted.wasm"));
const functions = functionsOf(readFileSync(file("sorted.wasm")));
const panels = functions.filter(({ name, size }) => size >= FEWEST_BYTES && ownPanel.test(name));
const needed = reachedWithout(new Set(panels.map(({ name }) => escaped(name))));
const moved = functions.map(({ name }) => escaped(name)).filter((name) => needed.get(name) === false);
writeFileSync(file("moved.txt"), moved.join("\n"));
writeFileSync(file("late-features.json"), JSON.stringify(features));
run(
  "wasm-split",
  file("sorted.wasm"),
  `--split-funcs=@${file("moved.txt")}`,
  "--export-prefix=_",
  "-o1",
  file("first.wasm"),
  "-o2",
  file("panels.wasm"),
);
