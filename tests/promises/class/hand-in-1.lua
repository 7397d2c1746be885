family { title = "Floors", look = "mats", options = { "grid", { "open", help = "Unused" } }, tallies = { "halves" }, thread = "snake" }
predicate "half" { holds = function(before, after, cell) return before:tally("halves") == 0 and before.free % 2 == 1 end }
rule "Across" { before = "? _", after = "N N" }
rule "Upright" { piece = "X / X", turned = "none" }
rule "Half" { before = "?", after = "N", only_if = "half", count = { halves = 1 } }
-- planloom hand-in 1
-- name Student 1
-- exercise Floors
-- answers 3.0.5x4.0.1
