import type { Page } from "planloom-app";
import { scriptAddress } from "./download";
import { type Job, REPORT, type Report } from "./worker/protocol";

/**
 * Runs each job in a worker of its own. Ending the worker cancels it, and gives its memory back.
 * A lasting one waits for the next job of its name.
 */
export class Jobs {
  private readonly workers = new Map<string, Worker>();
  /** Design jobs come with every click, so their worker waits for the next one. */
  private idleDesigner: Worker | undefined;

  constructor(
    private readonly page: Page,
    private readonly changed: (urgent: boolean) => void,
  ) {}

  start(module: "engine" | "lasting" | "design", job: number, name: string, input: string): void {
    const lasts = module === "lasting" && !name.startsWith("paper ");
    if (!lasts) this.stop(name);
    const isDesign = module === "design";
    const worker =
      this.workers.get(name) ??
      (isDesign ? this.idleDesigner : undefined) ??
      new Worker(scriptAddress(isDesign ? DESIGN_WORKER : ENGINE_WORKER));
    if (isDesign) this.idleDesigner = undefined;
    const receive = ({ kind, text, fraction, seconds }: Report): void => {
      if (this.workers.get(name) !== worker) return;
      if (kind !== REPORT.part && isDesign && seconds > 0 && !this.idleDesigner) {
        this.idleDesigner = worker;
        this.workers.delete(name);
      }
      if (kind !== REPORT.part && !lasts) this.stop(name);
      this.page.receive(job, kind, text, fraction, seconds);
      // Left to the garbage collector, a gallery's parts pile up to tens of megabytes.
      if (typeof text !== "string") (text.buffer as { transfer?(length: number): unknown }).transfer?.(0);
      this.changed(kind !== REPORT.part);
    };
    worker.onmessage = ({ data }: MessageEvent<Report>) => receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      const text = event.message ? `Its worker stopped: ${event.message}.` : "Its worker did not load.";
      receive({ kind: REPORT.failed, text, fraction: 0, seconds: 0 });
    };
    worker.postMessage({ name: name.replace(/^paper /, ""), input } satisfies Job);
    this.workers.set(name, worker);
  }

  stop(name: string): void {
    this.workers.get(name)?.terminate();
    this.workers.delete(name);
  }
}
