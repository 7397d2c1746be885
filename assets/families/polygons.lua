-- Rooms of any shape. Each cell joins the room on its left, the one below, both or neither.
family {
  title = "Polygons",
  summary = "Rooms of any shape whose cells join by their edges.",
  options = { "grid", "outline", { "rooms", to = 400, help = "How many rooms" } },
  example = { grid = "3x3", rooms = 3 },
  -- Rooms may still be joined later, so too many are only known at the end.
  keep_if = "rooms",
}

predicate "enough" {
  when = option.rooms,
  claim = "Enough cells remain for the missing rooms", refusal = "too few cells would remain",
  holds = function(before, after) return after.rooms + after.free >= option.rooms end,
}
predicate "spare" {
  when = option.rooms,
  claim = "Enough cells remain to join the spare rooms", refusal = "there would be too many rooms",
  holds = function(before, after) return after.rooms - math.min(after.free, after.columns - 1) <= option.rooms end,
}
predicate "rooms" {
  when = option.rooms,
  refusal = "it has the wrong number of rooms",
  holds = function(plan) return plan.rooms == option.rooms end,
}

rule "Join the room below" { at = "first-column", only_if = "enough",
  before = "? / t", after = "t / t" }
rule "Join the room on the left" { at = "bottom-row", only_if = "enough",
  before = "r ?", after = "r r" }
rule "Join the room on two sides" { only_if = "enough",
  before = "r ? / . r", after = "r r / . r" }
rule "Join the two rooms" { only_if = "enough",
  before = "r ? / . t", after = "t t / . t" }
rule "Join only the room below" { only_if = { "enough", "spare" },
  before = "r ? / . t", after = "r t / . t" }
rule "Join only the room on the left" { only_if = { "enough", "spare" },
  before = "r ? / . t", after = "r r / . t" }
rule "Start a new room" { only_if = "spare",
  before = "?", after = "N" }
