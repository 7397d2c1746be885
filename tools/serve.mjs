// Serves build/site on loopback. Usage: node tools/serve.mjs [PORT]; without a port, any free one will do.
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

const USUAL_PORT = 8080;
const asked = process.argv[2];
const server = createServer(
  sirv(fileURLToPath(new URL("../build/site", import.meta.url)), { dev: true, etag: true }),
);

server.on("error", (error) => {
  if (error.code === "EADDRINUSE" && !asked) {
    server.listen(0, "127.0.0.1");
    return;
  }
  const cause = error.code === "EADDRINUSE" ? "it is in use" : error.message;
  console.error(`error: cannot serve on port ${asked}: ${cause}. Choose another with --port.`);
  process.exit(2);
});
server.on("listening", () => console.log(`Planloom is at http://127.0.0.1:${server.address().port}/`));
server.listen(Number(asked ?? USUAL_PORT), "127.0.0.1");
