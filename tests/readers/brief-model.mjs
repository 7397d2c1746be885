/** A MiniZinc model whose solutions are the oriented plans of a brief: a rectangle on a module of 1, with square holes. */
export function briefModel({ outline, holes, contact, rooms, needs }) {
  const [width, depth] = outline[2];
  const all = rooms.flatMap((room) => Array(room.count ?? 1).fill(room));
  const named = (names) => all.flatMap((room, index) => (names.includes(room.name) ? [index + 1] : []));
  const gaps = holes.map(([[x, y], , [right, top]], index) => ({
    at: all.length + index + 1,
    x,
    y,
    w: right - x,
    h: top - y,
  }));
  const any = (parts) => `(${["false", ...parts].join(" \\/ ")})`;
  const edges = {
    east: `x[R] + w[R] = ${width}`,
    north: `y[R] + h[R] = ${depth}`,
    west: "x[R] = 0",
    south: "y[R] = 0",
  };
  const faces = (room, side) =>
    any([
      `(${edges[side]} /\\ ${/th$/.test(side) ? "w" : "h"}[R] >= ${contact})`.replaceAll("R", room),
      ...gaps.map(({ at }) => `${side}(${room}, ${at}, ${contact})`),
    ]);
  const holds = (sentence) => {
    const [subject, verb, ...rest] = sentence.split(" ");
    const sides = Object.keys(edges).filter((side) => rest.includes(side) || rest.includes("outside"));
    return named([subject]).map((room) => {
      if (verb === "faces") return any(sides.map((side) => faces(room, side)));
      const others = named(rest).filter((other) => other !== room);
      const meets = any(
        others.map((other) => `meet(${room}, ${other}, ${verb === "touches" ? contact : 1})`),
      );
      return verb === "touches" ? meets : `not ${meets}`;
    });
  };
  const sizes = ({ area, side, aspect = 99 }, index) =>
    [
      `w[R] * h[R] in ${area.join("..")} /\\ min(w[R], h[R]) >= ${side} /\\ max(w[R], h[R]) <= ${aspect} * min(w[R], h[R])`,
      all[index + 1] === all[index] ? "lex_less([x[R], y[R]], [x[R + 1], y[R + 1]])" : "true",
    ].map((line) => line.replaceAll("R", index + 1));
  const constraints = [
    `forall(r in 1..n)(x[r] + w[r] <= ${width} /\\ y[r] + h[r] <= ${depth})`,
    `diffn(x, y, w, h) /\\ sum(r in 1..n)(w[r] * h[r]) = ${width * depth}`,
    ...gaps.flatMap((gap) => ["x", "y", "w", "h"].map((name) => `${name}[${gap.at}] = ${gap[name]}`)),
    ...all.flatMap(sizes),
    ...needs.flatMap(holds),
  ];
  return `include "diffn.mzn"; include "lex_less.mzn";
int: n = ${all.length + gaps.length};
array[1..n] of var 0..${width}: x; array[1..n] of var 1..${width}: w;
array[1..n] of var 0..${depth}: y; array[1..n] of var 1..${depth}: h;
predicate east(int: a, int: b, int: c) = x[a] + w[a] = x[b] /\\ min(y[a] + h[a], y[b] + h[b]) - max(y[a], y[b]) >= c;
predicate north(int: a, int: b, int: c) = y[a] + h[a] = y[b] /\\ min(x[a] + w[a], x[b] + w[b]) - max(x[a], x[b]) >= c;
predicate west(int: a, int: b, int: c) = east(b, a, c);
predicate south(int: a, int: b, int: c) = north(b, a, c);
predicate meet(int: a, int: b, int: c) = east(a, b, c) \\/ north(a, b, c) \\/ west(a, b, c) \\/ south(a, b, c);
${constraints.map((line) => `constraint ${line};`).join("\n")}
solve :: int_search([[w[r], h[r], x[r], y[r]][i] | r in 1..n, i in 1..4], dom_w_deg, indomain_min) satisfy;
`;
}
