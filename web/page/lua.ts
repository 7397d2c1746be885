import type { Page } from "planloom-app";
import type { Design } from "planloom-design";
import { scriptAddress } from "./download";

/** A script element, since a failed import() is never tried again. */
function designLoader(): Promise<() => Promise<Design>> {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    document.addEventListener(
      "design",
      (event) => resolve((event as CustomEvent<() => Promise<Design>>).detail),
      { once: true },
    );
    script.onerror = () => reject(new Error("its script did not arrive"));
    script.src = scriptAddress(DESIGN_WORKER);
    document.head.append(script);
  });
}

/** Fetches the module that has Lua, and lets the page's own module call it. */
export async function loadLua(page: Page): Promise<void> {
  let design: Design;
  try {
    design = await (await designLoader())();
  } catch (error) {
    return page.missLua(error instanceof Error ? error.message : "an unknown fault");
  }
  page.useLua((request) => {
    try {
      return design.answer(request);
    } catch {
      return null;
    }
  });
}
