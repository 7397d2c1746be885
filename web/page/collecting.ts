import type { Page } from "planloom-app";
import type { Batch, Job } from "./worker/protocol";

/** Runs the worker that fills the gallery. Cancelling simply ends it. */
export class Collecting {
  private worker: Worker | undefined;

  constructor(
    private readonly page: Page,
    private readonly changed: (urgent: boolean) => void,
  ) {}

  start(job: number, link: string): void {
    this.stop();
    const worker = new Worker(ENGINE_WORKER.url, { type: "module" });
    const fail = (cause: string): void => {
      this.page.failGallery(cause);
      this.changed(true);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      if (worker === this.worker) fail(event.message || "its worker did not load");
    };
    worker.onmessage = ({ data }: MessageEvent<Batch | string>) => {
      if (worker !== this.worker) return;
      if (typeof data === "string") return fail(data);
      this.page.receivePlans(job, data.bytes, data.fraction, data.done);
      this.changed(data.done);
    };
    worker.postMessage({ link } satisfies Job);
    this.worker = worker;
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
