// Only in the development build: follows tools/watch.mjs. The address holds the page's state over the reload.
const builds = new EventSource("builds");
builds.addEventListener("built", () => location.reload());
builds.addEventListener("failed", ({ data }: MessageEvent<string>) => {
  const output =
    document.getElementById("build-failure") ?? document.body.appendChild(document.createElement("pre"));
  output.id = "build-failure";
  output.setAttribute("role", "alert");
  output.style.cssText =
    "position: fixed; inset: 0; margin: 0; padding: 1em; overflow: auto; background: var(--paper)";
  output.textContent = JSON.parse(data) as string;
});

export {};
