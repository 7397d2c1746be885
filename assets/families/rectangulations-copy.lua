-- In a picture, ? is the cell that the thread has reached. One letter is one room, # is outside, and N is a new room.
family {
  title = "Rectangulations, as a file",
  summary = "A rectangle cut into rectangular rooms.",
  options = {
    { "rooms", to = 400, help = "How many rooms" }, "grid", "outline",
    { "trivalent", help = "No four rooms meet at a point" },
    { "nonaligned", help = "The walls on a grid line form one piece" },
    { "nonstandard", label = "Nonstandard too", help = "Also admit grid lines with no wall; needs a grid" },
  },
  example = { rooms = 5 },
  -- Each inner line needs a room to put a wall on it.
  grids = function()
    if not option.rooms or option.nonstandard then return end
    local grids = {}
    for rows = 1, option.rooms do
      for columns = rows, option.rooms + 1 - rows do
        if rows * columns >= option.rooms then grids[#grids + 1] = { rows = rows, columns = columns } end
      end
    end
    return grids
  end,
  skip = function(grid) return option.rooms and grid.cells < option.rooms and "There are more rooms than cells." end,
  thread = "rows",
  tested = "all",
}

local p, standard = option.rooms, not (option.nonstandard or option.outline)

predicate "F1" {
  when = p, claim = "Enough cells remain for the missing rooms", refusal = "too few cells would remain",
  holds = function(before) return before.rooms + before.free - 1 >= p end,
}
predicate "F2" {
  when = p, claim = "There are rooms to spare, and one for each bare line", refusal = "there would be too many rooms",
  holds = function(before, after) return before.rooms < p and (not standard or after.rooms + after.bare_lines <= p) end,
}
predicate "F3" {
  when = standard, claim = "Every grid line can still get a wall", refusal = "a grid line would stay bare",
  holds = function(before, after, cell)
    return cell.x < before.columns and cell.y < before.rows or after.lost_lines == 0
  end,
}
predicate "F5" {
  when = option.nonaligned, claim = "The walls on each line form one piece", refusal = "it would align with another wall",
  holds = function(before, after) return after.broken_lines == 0 end,
}
predicate "three" {
  when = option.trivalent, claim = "No four rooms meet at a point", refusal = "four rooms would meet",
  holds = function() return false end,
}
predicate "clear" {
  when = option.outline, claim = "The outline leaves space above the whole room", refusal = "the room would leave the outline",
  holds = function(plan)
    local x = 1
    while plan:at(x, -1) == plan:at(0, -1) do
      if plan:at(x, 0) == 0 then return false end
      x = x + 1
    end
    return true
  end,
}

local widen, raise, new = { "F1", "F3", "F5" }, { "F1", "F3", "F5", "clear" }, { "F2", "F5" }

rule "Start the first room" { at = "first", only_if = new,
  before = "?", after = "N" }
rule "Widen along the bottom" { only_if = widen,
  before = "r ? / # #", after = "r r / # #" }
rule "Start a room on the bottom" { at = "bottom-row", only_if = new,
  before = "r ?", after = "r N" }
rule "Raise the first room" { only_if = raise,
  before = "# ? / # t", after = "# t / # t" }
rule "Start a row" { at = "first-column", only_if = new,
  before = "? / t", after = "N / t" }

rule "Fill the corner" { only_if = widen,
  before = "r ? / r r", after = "r r / r r" }
rule "Widen on a wall" { only_if = widen,
  before = "r ? / t t", after = "r r / t t" }
rule "Start a room on a wall" { only_if = new,
  before = "r ? / t t", after = "r N / t t" }
rule "Raise by a wall" { only_if = raise,
  before = "r ? / r t", after = "r t / r t" }
rule "Start a room by a wall" { only_if = new,
  before = "r ? / r t", after = "r N / r t" }
rule "Raise at a junction" { only_if = raise,
  before = "r ? / s t", after = "r t / s t" }
rule "Widen at a junction" { only_if = widen,
  before = "r ? / s t", after = "r r / s t" }
rule "Start a room at a crossing" { only_if = { "three", "F2", "F5" },
  before = "r ? / s t", after = "r N / s t" }

-- Only an outline has these corners.
if option.outline then
  rule "Widen over an edge" { only_if = widen,
    before = "r ? / s #", after = "r r / s #" }
  rule "Raise past an edge" { only_if = raise,
    before = "# ? / s t", after = "# t / s t" }
  rule "Raise round a corner" { only_if = raise,
    before = "r ? / # t", after = "r t / # t" }
  rule "Widen round a corner" { only_if = widen,
    before = "r ? / # t", after = "r r / # t" }
  rule "Start a room at a corner" { only_if = new,
    before = "r ? / # t", after = "r N / # t" }
end
