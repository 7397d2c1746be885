/** Fetches a file of the site, reporting the fraction that has arrived. */
export async function download(file: Download, onProgress?: (fraction: number) => void): Promise<Uint8Array> {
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
