-- After Heisserman's boundary solid grammars (1994) and figures 29 and 30 of Yue and Krishnamurti's paper,
-- in our reconstruction. It starts from the plan that queen-anne makes with the same seed.
local storey = 10 * ft

grammar {
  framework = "solid",
  title = "Queen Anne houses, raised",
  description = "A plan is raised into rooms, a second floor is stacked on them, and each gets a roof.",
  from = "queen-anne",
  start = function(plan)
    for _, room in ipairs(plan.rooms) do add_prism(room.polygon, storey, room.name) end
    set_state("second")
  end,
}

local main_rooms = { "hall", "stair hall", "parlor", "sitting room", "library", "dining room" }

local function is_open_above(solid) return not solid:label("above") end

local function span(face)
  local corners = face.points
  return math.min(distance(corners[1], corners[2]), distance(corners[2], corners[3]))
end

local function cover(solid, name, height)
  solid:set_label("above", name)
  return stack_solid(solid.top, height, name)
end

rule "Add the second floor to a room" {
  description = "Each main room carries a chamber. The kitchen and the pantry stay low.",
  state = "second", match = main_rooms,
  condition = is_open_above,
  action = function(room) cover(room, "chamber", 9 * ft):set_label("floor", "second") end,
}

rule "Turn to the roof" {
  description = "Once every main room has its chamber, the state changes.",
  state = "second", next = "roof",
  condition = function()
    for _, room in ipairs(solids(main_rooms)) do
      if is_open_above(room) then return false end
    end
    return true
  end,
}

rule "Add a gabled or hipped roof" {
  description = "The top of a thin slab is pulled out to a ridge.",
  state = "roof", match = { "chamber", "kitchen", "pantry", "bedroom" }, options = { 0, 0.4 },
  condition = is_open_above,
  action = function(room, hip)
    local top = cover(room, "roof", 6 * inch).top
    ridge_face(top, span(top) / 2, hip * span(top))
  end,
}

rule "Add a tower" {
  description = "One front chamber rises further, and its roof is pulled out to a point.",
  state = "roof", match = "chamber",
  condition = function(room) return is_open_above(room) and not get("tower") and room.top.centre.y < 8 * ft end,
  action = function(room)
    set("tower", true)
    point_face(cover(cover(room, "turret", 6 * ft), "roof", 6 * inch).top, 13 * ft)
  end,
}
