import createModule from "planloom-design";
import { download } from "../download";
import { serveJobs } from "./serve";

serveJobs(async () => createModule({ wasmBinary: await download(WORKER_WASM), locateFile: (name) => name }));
