// Runs one of the workers' jobs on their WebAssembly module. Usage: node tools/run-job.mjs NAME LINE…
import { readFile } from "node:fs/promises";
import createEngine from "../build/web/web/engine.mjs";

const [name, ...lines] = process.argv.slice(2);
const wasmBinary = await readFile(new URL("../build/web/web/engine.wasm", import.meta.url));
const engine = await createEngine({ wasmBinary });
const failure = engine.run(name, lines.join("\n"), (part) => process.stdout.write(part.slice()));
if (failure) throw new Error(failure);
