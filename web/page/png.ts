/** Safari on phones refuses a canvas of more than about 16 million pixels. */
const MOST_PIXELS = 12e6;
const CSS_PIXELS_A_METRE = 96 / 0.0254;
/** The signature and the header chunk. */
const HEAD_BYTES = 33;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

/** The chunk that makes it print at the size of the drawing. */
function densityChunk(pixelsAMetre: number): ArrayBuffer {
  const chunk = new Uint8Array([
    0,
    0,
    0,
    9,
    ...new TextEncoder().encode("pHYs"),
    ...new Uint8Array(8),
    1,
    0,
    0,
    0,
    0,
  ]);
  const view = new DataView(chunk.buffer);
  for (const at of [8, 12]) view.setUint32(at, Math.round(pixelsAMetre));
  view.setInt32(17, crc32(chunk.subarray(4, 17)));
  return chunk.buffer;
}

export async function rasterise(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(3, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
  const canvas = document.createElement("canvas");
  canvas.width = image.width * scale;
  canvas.height = image.height * scale;
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("the browser could not make a PNG; save it as SVG instead");
  const parts = [png.slice(0, HEAD_BYTES), densityChunk(scale * CSS_PIXELS_A_METRE), png.slice(HEAD_BYTES)];
  return new Blob(parts, { type: png.type });
}
