import createStudio from "planloom-studio";
import { download } from "../download";
import { serveErrands } from "./serve";

serveErrands(async () =>
  createStudio({ wasmBinary: await download(STUDIO_WASM), locateFile: (name) => name }),
);
