// Assembles the npm package's files. Usage: node tools/bundle-package.mjs WASM_FOLDER PACKAGE_FOLDER
import { copyFile, mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { bundle, ROOT } from "./bundle.mjs";
import { notices } from "./notices.mjs";

const [wasmFolder, folder] = process.argv.slice(2).map((name) => path.resolve(name));
await mkdir(folder, { recursive: true });
await writeFile(path.join(folder, "planloom.js"), await bundle(wasmFolder, "web/package/index.ts"));
await copyFile(path.join(ROOT, "web/package/planloom.d.ts"), path.join(folder, "planloom.d.ts"));
await writeFile(path.join(folder, "THIRD-PARTY-NOTICES.txt"), await notices(wasmFolder));
