const inlined = new Map<string, string>();

/** Where a script can be loaded from. */
export function scriptAddress({ url, text }: Download): string {
  if (text !== undefined && !inlined.has(url))
    inlined.set(url, URL.createObjectURL(new Blob([text], { type: "text/javascript" })));
  return inlined.get(url) ?? new URL(url, location.href).href;
}

function decoded(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** Fetches a file of the site, reporting the fraction that has arrived. */
export async function download(file: Download, onProgress?: (fraction: number) => void): Promise<Uint8Array> {
  if (file.base64) return decoded(file.base64);
  const response = await fetch(file.url);
  if (!response.ok || !response.body)
    throw new Error(`the server answered ${response.status} for ${file.url}`);
  // Content-Length counts compressed bytes, so the build supplies the true size.
  const bytes = new Uint8Array(file.bytes);
  const reader = response.body.getReader();
  let received = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (received + chunk.value.length <= bytes.length) bytes.set(chunk.value, received);
    received += chunk.value.length;
    onProgress?.(received / bytes.length);
  }
  if (received !== bytes.length)
    throw new Error(`${file.url} has ${received} bytes instead of ${bytes.length}`);
  return bytes;
}
