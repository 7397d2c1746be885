import type { Page } from "planloom-app";

const TYPES: Record<string, string> = {
  txt: "text/plain",
  lua: "text/x-lua",
  svg: "image/svg+xml",
  csv: "text/csv",
  json: "application/json",
  dxf: "image/vnd.dxf",
  geojson: "application/geo+json",
};
/** Safari on phones refuses a canvas of more than about 16 million pixels. */
const MOST_PIXELS = 12e6;
/** One byte more than any reader takes, so that it can name its limit. */
const MOST_BYTES = 20_000_001;

export function save(name: string, content: string | Blob): void {
  const type = TYPES[name.split(".").pop() ?? ""];
  const link = document.createElement("a");
  link.href = URL.createObjectURL(typeof content === "string" ? new Blob([content], { type }) : content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function rasterise(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: TYPES.svg }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(3, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
  const canvas = document.createElement("canvas");
  canvas.width = image.width * scale;
  canvas.height = image.height * scale;
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("the browser could not make a PNG; save it as SVG instead");
  return png;
}

/** Plans, buildings and grammars that arrive as a chosen file, a dropped file or pasted text. */
export class UserFiles {
  constructor(
    private readonly page: Page,
    private readonly changed: () => void,
  ) {
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      void this.open(file);
    });
    addEventListener("paste", (event) => {
      const typing = event.target instanceof Element && event.target.matches("input, textarea, .editor");
      const text = event.clipboardData?.getData("text/plain");
      if (text && !typing && page.takesPastedText()) void this.open(new Blob([text]));
    });
  }

  choose(): void {
    const input = document.createElement("input");
    input.type = "file";
    input.onchange = () => void (input.files?.[0] && this.open(input.files[0]));
    input.click();
  }

  private async open(file: Blob): Promise<void> {
    try {
      this.page.openFile(new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer()));
    } catch {
      this.page.notify("That file could not be read.");
    }
    this.changed();
  }
}
