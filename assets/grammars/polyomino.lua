-- After figure 2 of Yue and Krishnamurti's paper, in our reconstruction. A cell is a hyperedge on its corners.
local cell = {
  nodes = { a = { 0, 0 }, b = { 1, 0 }, c = { 1, 1 }, d = { 0, 1 } },
  edges = { { "cell", "a", "b", "c", "d" } },
}

grammar {
  framework = "graph",
  title = "Polyominoes",
  description = "Squares join edge to edge. Five steps make the 35 hexominoes.",
  steps = 5,
  cyclic = { "cell" }, -- so that the rule fits each of a cell's four sides
  weld = true, -- so that cells which come to touch share their corners
  draw = { cell = "fill" },
  start = function() add_graph(cell) end,
}

rule "Add a cell" {
  description = "A cell gets a neighbour on a side that has none.",
  left = cell,
  forbid = { edges = { { "cell", "b", "e", "f", "c" } } },
  right = {
    nodes = { e = { 2, 0 }, f = { 2, 1 } },
    edges = { { "cell", "a", "b", "c", "d" }, { "cell", "b", "e", "f", "c" } },
  },
}
