-- The twelve shapes of five squares, each laid once, any way round and either side up.
family {
  title = "Pentominoes",
  summary = "The twelve shapes of five squares, each laid once.",
  options = { "grid", "outline" },
  example = { grid = "3x20" },
  skip = function(grid)
    return grid.cells ~= 60 and "The twelve pieces cover 60 cells, not " .. grid.cells .. "."
  end,
  -- Across the short way, a hole that nothing fits is met much sooner.
  thread = function(grid) return grid.columns > grid.rows and "columns" or "rows" end,
}

rule "F" { times = 1, piece = ".XX / XX. / .X." }
rule "I" { times = 1, piece = "XXXXX" }
rule "L" { times = 1, piece = "X... / XXXX" }
rule "N" { times = 1, piece = "XX.. / .XXX" }
rule "P" { times = 1, piece = "XX. / XXX" }
rule "T" { times = 1, piece = "XXX / .X. / .X." }
rule "U" { times = 1, piece = "X.X / XXX" }
rule "V" { times = 1, piece = "X.. / X.. / XXX" }
rule "W" { times = 1, piece = "X.. / XX. / .XX" }
rule "X" { times = 1, piece = ".X. / XXX / .X." }
rule "Y" { times = 1, piece = ".X.. / XXXX" }
rule "Z" { times = 1, piece = "XX. / .X. / .XX" }
