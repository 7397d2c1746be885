import { encode } from "uqr";

/** One pixel a module, black on white in both themes; the style sheet scales it up. */
export function drawQrCode(canvas: HTMLCanvasElement, text: string): void {
  const { data, size } = encode(text, { ecc: "L", boostEcc: true, border: 4 });
  canvas.width = canvas.height = size;
  const context = canvas.getContext("2d");
  if (!context) return;
  context.fillStyle = "#fff";
  context.fillRect(0, 0, size, size);
  context.fillStyle = "#000";
  data.forEach((row, y) => row.forEach((dark, x) => dark && context.fillRect(x, y, 1, 1)));
}
