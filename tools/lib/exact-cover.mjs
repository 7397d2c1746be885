import { readFileSync } from "node:fs";

const key = (cells) => JSON.stringify(cells);

function normalised(cells) {
  const [left, top] = [0, 1].map((axis) => Math.min(...cells.map((cell) => cell[axis])));
  return cells
    .map(([x, y]) => [x - left, y - top])
    .sort(([x, y], [otherX, otherY]) => y - otherY || x - otherX);
}

function waysOf(drawing) {
  let cells = drawing
    .split(" / ")
    .flatMap((row, y) => [...row].flatMap((sign, x) => (sign === "X" ? [[x, y]] : [])));
  const ways = new Map();
  for (let step = 0; step < 8; step++) {
    cells = normalised(cells.map(([x, y]) => (step === 4 ? [y, x] : [y, -x])));
    ways.set(key(cells), cells);
  }
  return [...ways.values()];
}

/** The pentominoes of assets/families on a grid, as the input of Knuth's dlx1. */
export function pentominoCover(rows, columns) {
  const pieces = [
    ...readFileSync("assets/families/pentominoes.lua", "utf8").matchAll(/rule "(\w)".*piece = "(.*)"/g),
  ];
  const places = Array.from({ length: rows * columns }, (_, cell) => [
    cell % columns,
    Math.floor(cell / columns),
  ]);
  const name = ([x, y]) => `${x},${y}`;
  const lines = [[...pieces.map(([, piece]) => piece), ...places.map(name)]];
  for (const [, piece, drawing] of pieces) {
    for (const way of waysOf(drawing)) {
      for (const [left, top] of places) {
        const cells = way.map(([x, y]) => [x + left, y + top]);
        if (cells.every(([x, y]) => x < columns && y < rows)) lines.push([piece, ...cells.map(name)]);
      }
    }
  }
  return lines.map((line) => `${line.join(" ")}\n`).join("");
}
