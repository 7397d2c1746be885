-- A collage grammar after Drewes, Kreowski and Schwabe (1996) and figure 28 of Yue and Krishnamurti's paper,
-- in our reconstruction.
local turn, shrink = 24, 0.955

local pins = { a = { 100, 0 }, b = { 170, 0 }, c = { 135, 45 } }

local function moved(pin) return between({ 0, 0 }, rotated(pin, turn), shrink) end

grammar {
  framework = "graph",
  title = "Spiral collage",
  description = "One hyperedge winds inward, and leaves behind others that become triangles or kites.",
  draw = { spiral = "dashed", any = "dashed" },
  start = function() add_graph { nodes = pins, edges = { { "spiral", "a", "b", "c" } } } end,
}

rule "Wind on" {
  description = "Adds a turned, smaller spiral hyperedge, and leaves an any hyperedge.",
  left = { nodes = pins, edges = { { "spiral", "a", "b", "c" } } },
  right = {
    nodes = { p = moved(pins.a), q = moved(pins.b), r = moved(pins.c) },
    edges = { { "any", "a", "b", "c" }, { "spiral", "p", "q", "r" } },
  },
  condition = function(match) return distance(match.a.place, match.b.place) > 6 end,
}

local any = { nodes = pins, edges = { { "any", "a", "b", "c" } } }

rule "Triangle" {
  description = "An any hyperedge becomes a triangle.",
  left = any, right = { parts = { { pins.a, pins.b, pins.c, label = "sail" } } },
}

rule "Kite" {
  description = "An any hyperedge becomes a kite.",
  left = any, right = { parts = { { pins.a, { 135, -10 }, pins.b, pins.c, label = "kite" } } },
}
