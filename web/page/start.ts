// The first script. It must run in browsers that are too old for the others, so it keeps to old syntax.

/** A module with one SIMD instruction in a try block, which the engine's own modules both need. */
const PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 12, 1, 10, 0, 6, 64, 65, 0, 253, 15, 26, 11,
  11,
];

function tell(text: string): void {
  const message = document.getElementById("splash-message");
  const bar = document.getElementById("loading");
  if (!message || !bar) return;
  bar.hidden = true;
  message.setAttribute("role", "alert");
  message.textContent = text;
}

function isNewEnough(): boolean {
  return (
    typeof WebAssembly === "object" &&
    WebAssembly.validate(new Uint8Array(PROBE)) &&
    "inert" in HTMLElement.prototype
  );
}

function loadPage(): void {
  const script = document.createElement("script");
  // A sandboxed frame has no origin, and so may run scripts but fetch nothing and start no worker from an address.
  script.src = window.origin === "null" ? SCRIPTS.whole : SCRIPTS.page;
  script.onerror = function (): void {
    tell("Planloom could not start: its script did not load. Reload the page to try again.");
  };
  document.head.appendChild(script);
}

if (!isNewEnough()) {
  tell(
    "This browser is too old for Planloom, or has WebAssembly turned off. It needs Chrome or Edge 102, Firefox 112 or Safari 16.4, or any later version.",
  );
  document.documentElement.setAttribute("data-too-old", "");
} else if (SCRIPTS.page) {
  loadPage();
}

export {};
