import createEngine from "planloom-engine";
import { download } from "../download";
import { serveErrands } from "./serve";

serveErrands(async () =>
  createEngine({ wasmBinary: await download(WORKER_WASM), locateFile: (name) => name }),
);
