// Serves build/site on loopback. Usage: node tools/serve.mjs [PORT]
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { listen } from "./lib/listen.mjs";

listen(
  process.argv[2],
  sirv(fileURLToPath(new URL("../build/site", import.meta.url)), { dev: true, etag: true }),
);
