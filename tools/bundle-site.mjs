// Assembles the static site. Usage: node tools/bundle-site.mjs WASM_FOLDER SITE_FOLDER
// File names carry a hash of their content, so a cache can never mix two releases.
import { createHash } from "node:crypto";
import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const [wasmFolder, site] = process.argv.slice(2).map((folder) => path.resolve(folder));
const root = fileURLToPath(new URL("..", import.meta.url));

const hashOf = (content) => createHash("sha256").update(content).digest("hex").slice(0, 10);

async function publish(name, content) {
  const url = name.replace(/\.(\w+)$/, `-${hashOf(content)}.$1`);
  await writeFile(path.join(site, url), content);
  return { url, bytes: content.length };
}

async function bundle(entry, constants = {}) {
  const result = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    target: ["chrome100", "firefox100", "safari15.4"],
    alias: {
      "planloom-app": path.join(wasmFolder, "app.mjs"),
      "planloom-engine": path.join(wasmFolder, "engine.mjs"),
      "planloom-studio": path.join(wasmFolder, "studio.mjs"),
    },
    define: Object.fromEntries(
      Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
    ),
  });
  return result.outputFiles[0].contents;
}

// The folder itself stays, so that a running server keeps it.
await mkdir(site, { recursive: true });
for (const name of await readdir(site)) await rm(path.join(site, name), { recursive: true });

const APP_WASM = await publish("app.wasm", await readFile(path.join(wasmFolder, "app.wasm")));
const ENGINE_WASM = await publish("engine.wasm", await readFile(path.join(wasmFolder, "engine.wasm")));
const ENGINE_WORKER = await publish("engine.js", await bundle("web/page/worker/engine.ts", { ENGINE_WASM }));
const STUDIO_WASM = await publish("studio.wasm", await readFile(path.join(wasmFolder, "studio.wasm")));
const STUDIO_WORKER = await publish("studio.js", await bundle("web/page/worker/studio.ts", { STUDIO_WASM }));
const EDITOR_SCRIPT = await publish("editor.js", await bundle("web/page/editor/editor.ts"));
const built = {
  "assets/icons/planloom.svg": await publish(
    "icon.svg",
    await readFile(path.join(root, "assets/icons/planloom.svg")),
  ),
  "web/page/style.css": await publish("style.css", await bundle("web/page/style.css")),
  "web/page/main.ts": await publish(
    "page.js",
    await bundle("web/page/main.ts", { APP_WASM, ENGINE_WORKER, STUDIO_WORKER, EDITOR_SCRIPT }),
  ),
};

let html = await readFile(path.join(root, "index.html"), "utf8");
for (const [source, { url }] of Object.entries(built)) html = html.replace(`"${source}"`, `"${url}"`);
html = html.replace(/\s*<!--.*?-->/gs, "");

// The page names every other file by its hash, so its own hash stands for the whole release.
const RELEASE = { id: hashOf(html), files: await readdir(site) };
await writeFile(path.join(site, "index.html"), html);
await writeFile(
  path.join(site, "service-worker.js"),
  await bundle("web/offline/service-worker.ts", { RELEASE }),
);
