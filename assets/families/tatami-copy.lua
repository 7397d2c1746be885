-- In a picture, ? is the cell that the thread has reached, _ is a free cell, and N is a new mat.
family {
  title = "Tatami, as a file",
  summary = "Floors laid with 1×2 mats and at most one half-mat.",
  look = "mats",
  options = {
    { "mats", from = 0.5, to = 100, halves = true, help = "How many mats; a half number means one half-mat" },
    "grid", "outline",
    { "trivalent", help = "No four mats meet at a point" },
  },
  example = { mats = 6 },
  grids = function()
    if not option.mats then return end
    local floors, area = {}, 2 * option.mats
    for rows = 1, math.sqrt(area) do
      if area % rows == 0 then floors[#floors + 1] = { rows = rows, columns = area // rows } end
    end
    return floors
  end,
  skip = function(grid) return option.mats and grid.cells ~= 2 * option.mats and "That many mats do not cover the floor." end,
  thread = "rows",
  tested = "all",
  tallies = { "halves" },
}

predicate "half" {
  claim = "The floor needs a half-mat", refusal = "no half-mat is left",
  holds = function(before) return before:tally("halves") == 0 and before.free % 2 == 1 end,
}
predicate "three" {
  when = option.trivalent,
  claim = "No four mats meet at its lower left corner", refusal = "four mats would meet",
  holds = function(plan)
    local r, s, t = plan:at(-1, 0), plan:at(-1, -1), plan:at(0, -1)
    return r == 0 or s == 0 or t == 0 or r == s or s == t
  end,
}

rule "Lay a mat across" { only_if = "three",
  before = "? _", after = "N N" }
rule "Lay a mat upright" { only_if = "three",
  before = "_ / ?", after = "N / N" }
rule "Lay the half-mat" { only_if = { "half", "three" }, count = { halves = 1 },
  before = "?", after = "N" }
