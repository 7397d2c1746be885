-- Each rule is drawn for the top of a necklace, with the necklace inside below it. The built-in symmetry repeats it.
family {
  title = "C4, as a file",
  summary = "Square plans that look the same after a quarter turn.",
  options = {
    { "size", to = 20, required = true, help = "The side of the square grid" },
    { "d4", label = "D4 only", help = "Only plans that also have a mirror" },
  },
  example = { size = 5 },
  grids = function() return { rows = option.size, columns = option.size } end,
  thread = "necklaces",
  built_in = "quarter-turn",
  tested = "all",
  keep_if = "mirror",
}

predicate "F3" {
  claim = "Every grid line can still get a wall", refusal = "a grid line would stay bare",
  holds = function(before, after) return before:at(0, 1) ~= 0 or after.lost_lines == 0 end,
}
predicate "mirror" {
  when = option.d4, refusal = "it has no mirror",
  holds = function(plan) return plan:has_symmetry("flip-left-right") end,
}

rule "One central room" { at = "centre", only_if = "F3",
  before = "? _ / _ _", after = "N N / N N" }
rule "Start a central room" { at = "centre",
  before = "?", after = "N" }

rule "Grow outward" { at = "side-start", only_if = "F3",
  before = "? / t", after = "t / t" }
rule "Start a side" { at = "side-start",
  before = "? / t", after = "N / t" }

rule "Fill along the side" { at = "side", only_if = "F3",
  before = "r ? / r r", after = "r r / r r" }
rule "Run along a wall" { at = "side", only_if = "F3",
  before = "r ? / t t", after = "r r / t t" }
rule "Grow out by a wall" { at = "side", only_if = "F3",
  before = "r ? / r t", after = "r t / r t" }
rule "Grow out at a junction" { at = "side", only_if = "F3",
  before = "r ? / s t", after = "r t / s t" }
rule "Run on at a junction" { at = "side", only_if = "F3",
  before = "r ? / s t", after = "r r / s t" }
rule "Start a room on a side" { at = "side",
  before = "r ? / . t", after = "r N / . t" }

rule "Fill the corner" { at = "corner", only_if = "F3",
  before = "? r / r r", after = "r r / r r" }
rule "Join the side ahead" { at = "corner", only_if = "F3",
  before = "? r / t t", after = "r r / t t" }
rule "Join the side behind" { at = "corner", only_if = "F3",
  before = "? r / t r", after = "t r / t r" }
rule "Ahead at a junction" { at = "corner", only_if = "F3",
  before = "? r / t s", after = "r r / t s" }
rule "Behind at a junction" { at = "corner", only_if = "F3",
  before = "? r / t s", after = "t r / t s" }
rule "Start a corner room" { at = "corner",
  before = "? r / t .", after = "N r / t ." }
