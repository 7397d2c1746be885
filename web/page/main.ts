import createModule, { type Module } from "planloom-app";
import { Address } from "./address";
import { Display } from "./display";
import { element } from "./dom";
import { download } from "./download";
import { listen } from "./input";
import { Loop } from "./loop";
import { serve } from "./requests";
import { splash } from "./splash";
import { Twins } from "./twins";

const canvas = element("canvas", HTMLCanvasElement);
const root = element("twins", HTMLElement);

function hasWebGL2(): boolean {
  const context = document.createElement("canvas").getContext("webgl2");
  context?.getExtension("WEBGL_lose_context")?.loseContext();
  return context !== null;
}

function run(module: Module): void {
  document.fonts.add(new FontFace("Planloom", module.bodyFont().slice()));
  const page = new module.Page(location.href.replace(/#.*/s, ""));
  const twins = new Twins(root, (id) => {
    page.scroll(id, 0);
    loop.wake();
  });
  const address = new Address(page, () => loop.wake());
  const loop: Loop = new Loop(page, (moving) => {
    const changed = page.takeTwins();
    if (changed) twins.show(changed);
    address.update(moving);
  });
  // Resizing clears the canvas, so it is drawn again before the browser can show it blank.
  const display = new Display(page, canvas, () => loop.draw());

  const afterInput = (): void => {
    for (const request of page.takeRequests()) {
      void serve(request).then((notice) => {
        page.notify(notice);
        loop.wake();
      });
    }
    address.update(false);
    loop.wake();
  };
  listen(page, root, canvas, () => display.zoom, afterInput);

  loop.draw();
  loop.wake();
  window.planloom = { state: () => page.state() };
  splash.hide();
}

async function start(): Promise<void> {
  if (!hasWebGL2()) {
    splash.fail(
      "Planloom needs WebGL2, which this browser does not offer. Turn on hardware acceleration, or try a current Firefox, Chrome or Safari.",
    );
    return;
  }
  const wasmBinary = await download(APP_WASM, (fraction) => splash.progress(fraction));
  run(await createModule({ canvas, wasmBinary, locateFile: (name) => name }));
}

start().catch((error: unknown) => {
  const cause = error instanceof Error ? error.message : "an unknown fault";
  splash.fail(`Planloom could not start: ${cause}. Reload the page to try again.`);
});
