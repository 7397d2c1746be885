-- After Knight's chair backs (1980). The first three rules follow figure 21 of Yue and Krishnamurti's paper;
-- the frame, the constants and the last rule are our reconstruction. Only the right half is derived.
local margin, c1, c2 = 4 * cm, 3 * cm, 2 * cm

grammar {
  framework = "polygonal",
  title = "Hepplewhite chair backs",
  description = "Half a shield is divided at points picked from intervals and regions, and then mirrored.",
  mirror = 0,
  start = function() add_polygon({ { 0, 50 * cm }, { 0, 0 }, { 26 * cm, 42 * cm } }, "shield") end,
}

rule "Cut off the top" {
  description = "Both ends lie between 5/8 and 3/4 of the way from P3, and the angle at the side is at least 90°.",
  match = "shield",
  action = function(shield)
    local p2, p3, p1 = shield:corner(3), shield:corner(2), shield:corner(1)
    local second = random_pick(interval(p3, p2, 5 / 8, 3 / 4))
    local foot = intersection(perpendicular(second, { p2, p3 }), { p1, p3 })
    local first = random_pick(interval(p3, p1, 5 / 8, 3 / 4) & interval(foot, p3))
    local pieces = shield:divide { first, second }
    pieces[1]:relabel("top")
    pieces[2]:relabel("base")
  end,
}

-- The top's corners run from the axis: (x1, y1), (x2, y2), P2 and P1.

rule "Join a side to the corner" {
  description = "Pick a point on one of three sides, clear of their ends. It is joined to a far corner.",
  match = "top",
  action = function(top)
    local first, second, p2, p1 = top:corner(1), top:corner(2), top:corner(3), top:corner(4)
    local third = manual_pick(inset(p1, p2, margin) | inset(p1, first, margin) | inset(first, second, margin))
    local on_crest = area_of { p1, p2, third } < mm * mm
    local pieces = top:divide { third, on_crest and first or p2 }
    pieces[1]:relabel("crest")
    pieces[2]:relabel("leaf")
  end,
}

rule "Bend a rib inside" {
  description = "Pick a point well inside the top. A rib runs through it from the axis to the corner.",
  match = "top",
  action = function(top)
    local third = manual_pick(region(top, c1, c2))
    local pieces = top:divide { top:corner(1), third, top:corner(3) }
    pieces[1]:relabel("crest")
    pieces[2]:relabel("leaf")
  end,
}

rule "Fan the base" {
  description = "Ribs rise from the foot to points picked along the cut.",
  match = "base", options = { 1, 2 },
  action = function(base, ribs)
    local outer, inner, foot = base:corner(1), base:corner(2), base:corner(3)
    for rib = 1, ribs do
      local along = rib / (ribs + 1)
      local pieces = base:divide { foot, manual_pick(interval(inner, outer, along - 0.12, along + 0.12)) }
      pieces[1]:relabel(rib % 2 == 1 and "splat" or "crest")
      base = pieces[2]
    end
    base:relabel("wing")
  end,
}
