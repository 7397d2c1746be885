// Cuts the interface's fonts down to the characters it uses. Usage: node tools/subset-fonts.mjs FOLDER
import { mkdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import subsetFont from "subset-font";

const range = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
const text = range(0x20, 0x7e) + "\u00a0°±·×é–—‘’“”…′−←→↑↓≈≠≤≥φπ⁰¹²³⁴⁵⁶⁷⁸⁹";

const fonts = {
  "sans.ttf": ["inter-ui/web/Inter-Regular.woff2", text],
  "sans_bold.ttf": ["inter-ui/web/Inter-SemiBold.woff2", text],
  "serif.ttf": ["source-serif/TTF/SourceSerif4-Regular.ttf", text],
};

const folder = process.argv[2];
await mkdir(folder, { recursive: true });
for (const [name, [source, characters]] of Object.entries(fonts)) {
  const whole = await readFile(new URL(`../node_modules/${source}`, import.meta.url));
  // Dear ImGui does no shaping, so alternates and ligatures would be dead weight.
  const options = { targetFormat: "truetype", noLayoutClosure: true, keepFeatures: [], noHinting: true };
  await writeFile(path.join(folder, name), await subsetFont(whole, characters, options));
}
