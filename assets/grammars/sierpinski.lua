-- A collage grammar after Drewes and Kreowski (1999), in our reconstruction. It replaces hyperedges.
local smallest = 0.1

local triangle = { nodes = { a = { 0, 0 }, b = { 2, 0 }, c = { 0, 2 } }, edges = { { "S", "a", "b", "c" } } }

grammar {
  framework = "graph",
  title = "Sierpinski's gasket",
  description = "A hyperedge on three pins is replaced by three smaller ones, and at last by a triangle.",
  draw = { S = "dashed" },
  start = function()
    add_graph { nodes = { a = { 0, 0 }, b = { 1, 0 }, c = { 0.5, sin(60) } }, edges = triangle.edges }
  end,
}

local function is_large(match) return distance(match.a.place, match.b.place) > smallest end

rule "Divide" {
  description = "Three half-size hyperedges take the corners.",
  left = triangle,
  right = {
    nodes = { ab = { 1, 0 }, bc = { 1, 1 }, ca = { 0, 1 } },
    edges = { { "S", "a", "ab", "ca" }, { "S", "ab", "b", "bc" }, { "S", "ca", "bc", "c" } },
  },
  condition = is_large,
}

rule "Fill" {
  description = "A small hyperedge becomes a part of the collage.",
  left = triangle,
  right = { nodes = triangle.nodes, parts = { { { 0, 0 }, { 2, 0 }, { 0, 2 }, label = "tile" } } },
  condition = function(match) return not is_large(match) end,
}
