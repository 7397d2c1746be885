import type { Block, Page } from "planloom-app";
import { element } from "./dom";

/** The element for each kind of block but a picture. paper.css lays them out by their class. */
const TAGS: Record<string, string> = { title: "h1", stop: "h2", key: "h2" };

function elementOf({ kind, text }: Block): Element {
  const made = document.createElement(kind === "picture" ? "figure" : (TAGS[kind] ?? "p"));
  made.className = kind;
  // A picture is the page's own SVG, in which users' text is escaped.
  if (kind === "picture") made.append(new DOMParser().parseFromString(text, "image/svg+xml").documentElement);
  else made.textContent = text;
  return made;
}

/** Fills the part of the document that is printed instead of the canvas. */
export class Paper {
  private readonly sheet = element("paper", HTMLElement);
  /** While it is set, the sheet holds a printout that has waited for its workers. */
  private isPrepared = false;

  constructor(private readonly page: Page) {
    const fill = (): void => {
      if (!this.isPrepared) this.show(page.printNow());
    };
    addEventListener("beforeprint", fill);
    // Some browsers switch to the print styles without that event.
    matchMedia("print").addEventListener("change", ({ matches }) => matches && fill());
    addEventListener("afterprint", () => (this.isPrepared = false));
  }

  /** Call after anything that may have asked for a printout, or brought one nearer. */
  printIfReady(): void {
    const blocks = this.page.takePrintout();
    if (!blocks) return;
    this.show(blocks);
    this.isPrepared = true;
    setTimeout(() => {
      print();
      // Where printing is refused there is no afterprint, so the next thing that the user does ends it too.
      for (const type of ["pointerdown", "keydown", "hashchange"])
        addEventListener(type, () => (this.isPrepared = false), { once: true, capture: true });
    });
  }

  private show(blocks: Block[]): void {
    let parent = this.sheet;
    parent.replaceChildren();
    for (const block of blocks) {
      if (block.kind === "stop" || block.kind === "key") {
        parent = this.sheet.appendChild(document.createElement("section"));
        parent.className = `of-${block.kind}`;
      }
      // A stop's picture floats beside its words, and so comes before them.
      if (block.kind === "picture" && parent !== this.sheet) parent.prepend(elementOf(block));
      else if (block.text) parent.append(elementOf(block));
    }
  }
}
