import createModule from "planloom-app";
import { download } from "../download";
import type { Batch, Job } from "./protocol";

/** The first batches are small, so that the first screenful comes at once. */
const FIRST_STEPS = 20_000;
const MOST_STEPS = 200_000;

async function collect({ link }: Job): Promise<void> {
  const engine = await createModule({ wasmBinary: await download(APP_WASM), locateFile: (name) => name });
  const collector = new engine.Collector(link);
  for (let steps = FIRST_STEPS, done = false; !done; steps = Math.min(2 * steps, MOST_STEPS)) {
    const bytes = collector.nextBatch(steps);
    done = collector.done();
    postMessage({ bytes, fraction: collector.fractionDone(), done } satisfies Batch, {
      transfer: [bytes.buffer],
    });
  }
}

onmessage = ({ data }: MessageEvent<Job>) => {
  collect(data).catch((error: unknown) =>
    postMessage(error instanceof Error ? error.message : "the engine stopped"),
  );
};
