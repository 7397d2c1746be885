import type { Page } from "planloom-app";
import { type Job, REPORT, type Report } from "./worker/protocol";

/** Runs each errand in a worker of its own. Ending the worker cancels it, and gives its memory back. */
export class Errands {
  private readonly workers = new Map<string, Worker>();

  constructor(
    private readonly page: Page,
    private readonly changed: (urgent: boolean) => void,
  ) {}

  start(job: number, name: string, input: string): void {
    this.stop(name);
    const worker = new Worker(ENGINE_WORKER.url, { type: "module" });
    const receive = ({ kind, text, fraction, seconds }: Report): void => {
      if (this.workers.get(name) !== worker) return;
      if (kind !== REPORT.part) this.stop(name);
      this.page.receive(job, kind, text, fraction, seconds);
      this.changed(kind !== REPORT.part);
    };
    worker.onmessage = ({ data }: MessageEvent<Report>) => receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      const text = event.message ? `Its worker stopped: ${event.message}.` : "Its worker did not load.";
      receive({ kind: REPORT.failed, text, fraction: 0, seconds: 0 });
    };
    worker.postMessage({ name, input } satisfies Job);
    this.workers.set(name, worker);
  }

  stop(name: string): void {
    this.workers.get(name)?.terminate();
    this.workers.delete(name);
  }
}
