import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { bundle } from "../../tools/bundle.mjs";
import { expect, ROOT } from "../browser/fixtures.mjs";
import { test } from "../packages/folder.mjs";

// A project of one source, whose "build" copies it into the page, and fails if it says "oops".
const BUILD = `#!/bin/sh
if grep oops web/panel.txt; then exit 1; fi
{ echo '<script type="module" src="reload.js"></script>'; cat web/panel.txt; } >build/develop/site/index.html`;

test("tools/run --watch rebuilds and reloads, and shows a build that fails", async ({ folder, page }) => {
  const write = (name, text) => writeFileSync(`${folder.path}/${name}`, text);
  for (const name of ["tools", "web", "build/develop/site"])
    mkdirSync(`${folder.path}/${name}`, { recursive: true });
  write("tools/build", BUILD);
  chmodSync(`${folder.path}/tools/build`, 0o755);
  write("build/develop/site/reload.js", await bundle(ROOT, "web/page/reload.ts"));
  write("web/panel.txt", "first");
  const server = spawn("node", [`${ROOT}tools/watch.mjs`, "0"], { cwd: folder.path });
  try {
    const [line] = await once(server.stdout, "data");
    await Promise.all([page.waitForResponse("**/builds"), page.goto(`${/http\S+/.exec(line)[0]}#kept`)]);
    await expect(page.locator("body")).toHaveText("first");
    write("web/panel.txt", "oops <b>");
    await expect(page.getByRole("alert")).toHaveText("oops <b>");
    write("web/panel.txt", "second");
    await expect(page.locator("body")).toHaveText("second");
    expect(page.url()).toContain("#kept");
  } finally {
    server.kill();
  }
});
