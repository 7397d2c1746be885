// Runs one of the workers' jobs on their WebAssembly module. Usage: node tools/run-job.mjs NAME LINE…
import { readFile } from "node:fs/promises";

const [name, ...lines] = process.argv.slice(2);
const folder = new URL(`../build/${process.env.PLANLOOM_BUILD ?? "web"}/web/`, import.meta.url);
const { default: createEngine } = await import(new URL("engine.mjs", folder));
const wasmBinary = await readFile(new URL("engine.wasm", folder));
const engine = await createEngine({ wasmBinary });
const failure = engine.run(name, lines.join("\n"), (part) => process.stdout.write(part.slice()));
if (failure) throw new Error(failure);
