import type { Host } from "planloom-app";

let context: CanvasRenderingContext2D | null = null;

function contextFor(family: string, size: number, width = 1, height = 1): CanvasRenderingContext2D {
  context ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("this browser cannot draw text");
  // Setting the size also clears it, and forgets the font.
  context.canvas.width = width;
  context.canvas.height = height;
  context.font = `${size}px ${family}`;
  return context;
}

/** Text that the baked fonts lack, for web/ui/browser_text.hpp. */
export const typesetter: Pick<Host, "measureText" | "drawText"> = {
  measureText: (family, size, text) => contextFor(family, size).measureText(text).width,
  drawText(family, size, text, width, height, baseline) {
    const drawing = contextFor(family, size, width, height);
    drawing.fillText(text, 0, baseline);
    const { data } = drawing.getImageData(0, 0, width, height);
    return Uint8Array.from({ length: width * height }, (_, pixel) => data[4 * pixel + 3] ?? 0);
  },
};
