-- The ice-ray as a graph grammar, after figures 25 and 26 of Yue and Krishnamurti's paper, in our
-- reconstruction. A polygon is a hyperedge: S if it may be cut again, and T if it is small enough.
local smallest = 150 * cm * cm

grammar {
  framework = "graph",
  title = "Ice-rays as graphs",
  description = "The same lattices, by hyperedge replacement.",
  cyclic = { "S", "T" },
  draw = { S = "fill", T = "fill" },
  start = function()
    add_graph {
      nodes = { a = { 0, 0 }, b = { 90 * cm, 0 }, c = { 90 * cm, 60 * cm }, d = { 0, 60 * cm } },
      edges = { { "S", "a", "b", "c", "d" } },
    }
  end,
}

local function begins_at_longest_side(match)
  local points = {}
  for i = 1, #match[1].points do points[i] = match[("abcde"):sub(i, i)].place end
  for i = 2, #points do
    if distance(points[i], points[i % #points + 1]) > distance(points[1], points[2]) then return false end
  end
  return true
end

-- A graph has no dimensions, so the action places the new nodes: p on side ab, and q between two others.
local function placing(from, to)
  return function(match)
    match.p:move(between(match.a.place, match.b.place, random(0.35, 0.65)))
    match.q:move(between(match[from].place, match[to].place, random(0.35, 0.65)))
    for _, pane in ipairs(match) do
      if area_of(pane.points) < smallest then pane:relabel("T") end
    end
  end
end

rule "Triangle" {
  description = "A triangle becomes a triangle and a quadrilateral.",
  left = { edges = { { "S", "a", "b", "c" } } },
  right = { edges = { { "S", "p", "b", "q" }, { "S", "a", "p", "q", "c" } } },
  condition = begins_at_longest_side, action = placing("b", "c"),
}

rule "Quadrilateral, across" {
  description = "A quadrilateral becomes two quadrilaterals.",
  left = { edges = { { "S", "a", "b", "c", "d" } } },
  right = { edges = { { "S", "p", "b", "c", "q" }, { "S", "a", "p", "q", "d" } } },
  condition = begins_at_longest_side, action = placing("c", "d"),
}

rule "Quadrilateral, at a corner" {
  description = "A quadrilateral becomes a triangle and a pentagon.",
  left = { edges = { { "S", "a", "b", "c", "d" } } },
  right = { edges = { { "S", "p", "b", "q" }, { "S", "a", "p", "q", "c", "d" } } },
  condition = begins_at_longest_side, action = placing("b", "c"),
}

rule "Pentagon" {
  description = "A pentagon becomes a quadrilateral and a pentagon.",
  left = { edges = { { "S", "a", "b", "c", "d", "e" } } },
  right = { edges = { { "S", "p", "b", "c", "q" }, { "S", "a", "p", "q", "d", "e" } } },
  condition = begins_at_longest_side, action = placing("c", "d"),
}
