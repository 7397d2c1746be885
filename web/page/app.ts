// The page's own module, which comes in two parts. See tools/split-app.mjs.
import createModule, { type Module } from "planloom-app";
import { download } from "./download";

let firstPart: WebAssembly.Exports;

const absent = (): never => {
  throw new Error("a panel was drawn before it had been fetched");
};

export async function loadApp(
  canvas: HTMLCanvasElement,
  onProgress: (fraction: number) => void,
): Promise<Module> {
  const compiled = await WebAssembly.compile((await download(APP_WASM, onProgress)) as BufferSource);
  return new Promise((resolve, reject) => {
    const instantiateWasm = (
      given: WebAssembly.Imports,
      take: (instance: WebAssembly.Instance) => void,
    ): void => {
      const imports = { ...given };
      for (const { module, name } of WebAssembly.Module.imports(compiled)) {
        if (module.startsWith("placeholder")) (imports[module] ??= {})[name] = absent;
      }
      WebAssembly.instantiate(compiled, imports)
        .then((instance) => {
          firstPart = instance.exports;
          take(instance);
        })
        .catch(reject);
    };
    createModule({ canvas, instantiateWasm, locateFile: (name) => name }).then(resolve, reject);
  });
}

/** The second part puts its functions in the first one's table. */
export async function loadLatePanels(): Promise<void> {
  if (LATE_PANELS)
    await WebAssembly.instantiate((await download(LATE_PANELS.wasm)) as BufferSource, { primary: firstPart });
}
