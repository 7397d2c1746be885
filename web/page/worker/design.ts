import createModule, { type Design } from "planloom-design";
import { download } from "../download";
import { serveJobs } from "./serve";

const load = async (): Promise<Design> =>
  createModule({ wasmBinary: await download(WORKER_WASM), locateFile: (name) => name });

// Watch cannot wait for a worker, so the page runs this script too when a family needs Lua; see lua.ts.
if (typeof document === "undefined") serveJobs(load);
else document.dispatchEvent(new CustomEvent("design", { detail: load }));
