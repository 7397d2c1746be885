// What the site, the single file and the npm package are all bundled with.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Resolves to the bundle's text. `constants` are written into it, and `options` go to esbuild. */
export async function bundle(wasmFolder, entry, constants = {}, options = {}) {
  const modules = ["app", "engine", "design", "commands"].flatMap((name) => [
    [`planloom-${name}`, path.join(wasmFolder, `${name}.mjs`)],
    [`planloom-${name}-wasm`, path.join(wasmFolder, `${name}.wasm`)],
  ]);
  const result = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    // The oldest that web/page/start.ts lets in.
    target: ["chrome102", "firefox112", "safari16.4"],
    alias: Object.fromEntries(modules),
    loader: { ".wasm": "binary" },
    // Every module is handed its WebAssembly, so none needs its own address.
    define: Object.fromEntries(
      Object.entries({ "import.meta.url": "", ...constants }).map(([name, value]) => [
        name,
        JSON.stringify(value),
      ]),
    ),
    ...options,
  });
  return result.outputFiles[0].text;
}
