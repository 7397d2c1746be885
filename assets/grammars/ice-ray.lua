-- After Stiny's ice-ray grammar for Chinese lattices (1977). The proportions are our reconstruction.
local smallest = 60 * cm * cm -- a pane of less than twice this area is not cut again
local inscribed = 0 -- or 3, 4, 5 or 6, to start with a shape of so many sides inside the frame

-- The corners of each such shape, anticlockwise, as fractions of the frame.
local shapes = {
  [3] = { { 0, 0.2 }, { 1, 0.2 }, { 0.5, 1 } },
  [4] = { { 0.5, 0 }, { 1, 0.5 }, { 0.5, 1 }, { 0, 0.5 } },
  [5] = { { 0.25, 0 }, { 0.75, 0 }, { 1, 0.6 }, { 0.5, 1 }, { 0, 0.6 } },
  [6] = { { 0.25, 0 }, { 0.75, 0 }, { 1, 0.5 }, { 0.75, 1 }, { 0.25, 1 }, { 0, 0.5 } },
}

local function start()
  local width, height = 90 * cm, 60 * cm
  local inner = add_polygon({ { 0, 0 }, { width, 0 }, { width, height }, { 0, height } }, "4")
  local corners = inscribed == 0 and {} or assert(shapes[inscribed], "inscribed must be 0, 3, 4, 5 or 6")
  for i, a in ipairs(corners) do
    local b = corners[i % #corners + 1]
    if a[2] ~= b[2] or a[2] % 1 ~= 0 then -- or else it lies along the frame
      local pieces = inner:divide { { a[1] * width, a[2] * height }, { b[1] * width, b[2] * height } }
      for _, piece in ipairs(pieces) do piece:relabel(tostring(piece.sides)) end
      inner = pieces[1]
    end
  end
end

grammar {
  framework = "polygonal",
  title = "Ice-ray lattices",
  description = "A window frame is cut again and again, as ice cracks, until the panes are small.",
  start = start,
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
  description = "A pentagon becomes a quadrilateral and a pentagon. An inscribed hexagon is cut in the same way.",
  match = { "5", "6" }, options = { 2, 3 }, action = cut,
}
