-- Piet Hein's puzzle. A piece may be turned, but not mirrored; // parts its layers.
family {
  title = "Soma cube",
  summary = "Seven pieces that fill a 3×3×3 cube.",
  dimensions = 3,
  options = { "outline", { "mirrors-equal", help = "Count a solution and its mirror image as one" } },
  grids = "3x3x3",
  skip = function(grid)
    return grid.cells ~= 27 and "The seven pieces fill 27 cells, not " .. grid.cells .. "."
  end,
  tested = function() return option.mirrors_equal and "all" or "turns" end,
}

rule "V" { times = 1, piece = "X. / XX" }
rule "L" { times = 1, piece = "X.. / XXX" }
rule "T" { times = 1, piece = ".X. / XXX" }
rule "Z" { times = 1, piece = "XX. / .XX" }
rule "Left screw" { times = 1, piece = "X. / XX // X. / .." }
rule "Right screw" { times = 1, piece = "X. / XX // .. / .X" }
rule "Branch" { times = 1, piece = "X. / XX // .. / X." }
