-- After Stiny's ice-ray grammar for Chinese lattices (1977). The proportions are our reconstruction.
local smallest = 60 * cm * cm -- a pane of less than twice this area is not cut again

grammar {
  framework = "polygonal",
  title = "Ice-ray lattices",
  description = "A window frame is cut again and again, as ice cracks, until the panes are small.",
  start = function() add_polygon({ { 0, 0 }, { 90 * cm, 0 }, { 90 * cm, 60 * cm }, { 0, 60 * cm } }, "4") end,
}

local function side_length(pane, i) return distance(pane:corner(i), pane:corner(i + 1)) end

-- Cuts from the longest side, which keeps the panes plump, to the side that is `onward` further round.
local function cut(pane, onward)
  local longest = 1
  for i = 2, pane.sides do
    if side_length(pane, i) > side_length(pane, longest) then longest = i end
  end
  local function on_side(i) return random_pick(interval(pane:corner(i), pane:corner(i + 1), 0.35, 0.65)) end
  for _, piece in ipairs(pane:divide { on_side(longest), on_side(longest + onward) }) do
    piece:relabel(piece.area < 2 * smallest and "pane" or tostring(piece.sides))
  end
end

rule "Triangle" {
  description = "A triangle becomes a triangle and a quadrilateral.",
  match = "3", options = { 1, 2 }, action = cut,
}

rule "Quadrilateral, across" {
  description = "A quadrilateral becomes two quadrilaterals.",
  match = "4", options = { 2 }, action = cut,
}

rule "Quadrilateral, at a corner" {
  description = "A quadrilateral becomes a triangle and a pentagon.",
  match = "4", options = { 1 }, action = cut,
}

rule "Pentagon" {
  description = "A pentagon becomes a quadrilateral and a pentagon.",
  match = "5", options = { 2, 3 }, action = cut,
}
