import { createServer } from "node:http";

const USUAL_PORT = 8080;

/** Answers on loopback and prints the address. If no port is `asked` for, any free one will do. */
export function listen(asked, answer) {
  const server = createServer(answer);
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
  server.listen(Number(asked || USUAL_PORT), "127.0.0.1");
}
