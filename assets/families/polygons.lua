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

rule "Join the room below"        { at = "first-column", before = "? / t", after = "t / t", only_if = "enough" }
rule "Join the room on the left"  { at = "bottom-row", before = "r ?", after = "r r", only_if = "enough" }
rule "Join the room on two sides" { before = "r ? / . r", after = "r r / . r", only_if = "enough" }
rule "Join the two rooms"         { before = "r ? / . t", after = "t t / . t", only_if = "enough" }
rule "Join only the room below"   { before = "r ? / . t", after = "r t / . t", only_if = { "enough", "spare" } }
rule "Join only the room on the left" { before = "r ? / . t", after = "r r / . t", only_if = { "enough", "spare" } }
rule "Start a new room"           { before = "?", after = "N", only_if = "spare" }
