import createEngine from "planloom-engine";
import { download } from "../download";
import { serveJobs } from "./serve";

serveJobs(async () => createEngine({ wasmBinary: await download(WORKER_WASM), locateFile: (name) => name }));
