import type { Twin } from "planloom-app";
import { scriptAddress } from "../download";
import type { Editor } from "./editor";

const editors = new WeakMap<HTMLElement, Promise<Editor | undefined>>();
const latest = new WeakMap<HTMLElement, Twin>();

async function load(host: HTMLElement): Promise<Editor | undefined> {
  // The page's styles make every twin unseen; a shadow root keeps them off the editor.
  const root = host.attachShadow({ mode: "open" });
  try {
    const module = (await import(scriptAddress(EDITOR_SCRIPT))) as typeof import("./editor");
    return new module.Editor(root, (detail) =>
      host.dispatchEvent(new CustomEvent("edit", { detail, bubbles: true })),
    );
  } catch {
    const message = root.appendChild(document.createElement("p"));
    message.textContent = "The editor could not be loaded. Reload the page to try again; your text is kept.";
    message.setAttribute("role", "alert");
    message.style.cssText = "margin: 1em; font: 1rem system-ui";
    return undefined;
  }
}

/** Fetches CodeMirror when an editor twin first appears, and keeps it in step with the twin. */
export function showEditor(host: HTMLElement, twin: Twin): void {
  if (!editors.has(host)) editors.set(host, load(host));
  latest.set(host, twin);
  void editors.get(host)?.then((editor) => editor?.show(latest.get(host) ?? twin));
}
