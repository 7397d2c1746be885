import createStudio from "planloom-studio";
import { download } from "../download";
import { serveErrands } from "./serve";

serveErrands(async () =>
  createStudio({ wasmBinary: await download(WORKER_WASM), locateFile: (name) => name }),
);
