-- After Flemming's grammar (1987), as Yue, Krishnamurti and Grobler describe it.
-- The rules and sizes are our reconstruction. The street is to the south.
local least = 9 * ft -- no room but a pantry or a stair hall is narrower
local front = 14 * ft -- the depth of the front row
local back = 16 * ft

grammar {
  framework = "rectangular",
  title = "Queen Anne houses",
  description = "Rooms gather round a hall, and then take their uses.",
  final = "done",
  start = function()
    local hall = add_room { name = "hall", width = 12 * ft, depth = front }
    add_door(hall:wall("south"), { name = "front door" })
  end,
}

local function in_front(room) return room.south == 0 end

local function back_neighbours(room)
  local found = {}
  for _, other in ipairs(room:neighbours()) do
    if other.name == "room" and not in_front(other) then table.insert(found, other) end
  end
  return found
end

local function hall_is_backed()
  return room("hall").depth > front or #room("hall"):neighbours("north") > 0
end

rule "Add a room beside the hall" {
  description = "It shares the hall's whole side. A room on each side makes a centre-hall house.",
  state = { "start", "front" }, next = "front",
  match = "hall", transform = "mirror",
  condition = function(hall) return #hall:neighbours("east") == 0 end,
  action = function(hall) hall:add { name = "room", side = "east", size = 14 * ft } end,
}

rule "Add a room behind a room" {
  description = "A front room gets a room of the same width behind it.",
  state = { "front", "back" }, next = "back",
  match = "room",
  condition = function(room) return in_front(room) and #room:neighbours("north") == 0 end,
  action = function(room) room:add { name = "room", side = "north", size = back } end,
}

rule "Add a room behind the hall" {
  description = "It fills the back row, beside a room that is already there.",
  state = "back", match = "hall",
  condition = function() return not hall_is_backed() end,
  action = function(hall) hall:add { name = "room", side = "north", size = back } end,
}

rule "Run the hall through" {
  description = "A centre hall reaches the back, and shares part of its side with each room.",
  state = "back", match = "hall",
  condition = function(hall) return not hall_is_backed() and #hall:neighbours() == 2 end,
  action = function(hall) hall:merge(hall:add { name = "hall", side = "north", size = back }) end,
}

rule "Make a back room the kitchen" {
  description = "It needs another back room beside it, to dine in.",
  state = "back", next = "dining", match = "room",
  condition = function(room) return not in_front(room) and #back_neighbours(room) > 0 end,
  action = function(room) room:rename("kitchen") end,
}

rule "Add a kitchen behind a room" {
  description = "The kitchen is a wing, and shares a whole wall with a back room.",
  state = "back", next = "dining", match = "room",
  condition = function(room) return hall_is_backed() and not in_front(room) end,
  action = function(room) room:add { name = "kitchen", side = "north", size = 13 * ft } end,
}

rule "Add a kitchen across two rooms" {
  description = "The wing shares part of a wall with each of two back rooms.",
  state = "back", next = "dining", match = "room",
  condition = function(room)
    local beside = room:neighbours("east")[1]
    return not in_front(room) and beside and beside.name == "room"
  end,
  action = function(room)
    room:add { name = "kitchen", side = "north", size = 13 * ft, length = 14 * ft, align = "east", offset = -7 * ft }
  end,
}

rule "Choose the dining room" {
  description = "It is a back room next to the kitchen.",
  state = "dining", next = "pantry", match = "room",
  condition = function(other) return not in_front(other) and shared_wall(other, room("kitchen")) end,
  action = function(room) room:rename("dining room") end,
}

rule "Add a pantry at the back" {
  description = "A lean-to behind the kitchen or the dining room, where both are in the main block.",
  state = "pantry", next = "stair", match = { "kitchen", "dining room" },
  condition = function() return room("kitchen").south == front end,
  action = function(room) room:add { name = "pantry", side = "north", size = 7 * ft } end,
}

rule "Add a pantry beside the kitchen" {
  description = "It widens a kitchen wing, and stays behind the house.",
  state = "pantry", next = "stair", match = "kitchen", transform = "mirror",
  condition = function(kitchen)
    local below = { west = kitchen.east, width = 5 * ft, north = kitchen.south, depth = 1 * ft }
    return kitchen:can_add { side = "east", size = 5 * ft } and not is_free(below)
  end,
  action = function(kitchen) kitchen:add { name = "pantry", side = "east", size = 5 * ft } end,
}

rule "Split a pantry off the kitchen" {
  description = "The kitchen must stay wide enough.",
  state = "pantry", next = "stair", match = "kitchen", transform = "mirror",
  condition = function(kitchen) return kitchen.width - 5 * ft >= least - mm end,
  action = function(kitchen) kitchen:split { name = "pantry", side = "east", size = 5 * ft } end,
}

rule "Do without a pantry" {
  description = "Only a house without a kitchen wing may.",
  state = "pantry", next = "stair",
  condition = function() return room("kitchen").south == front end,
}

rule "Put the stair in the hall" {
  description = "It climbs along the hall's outer wall, or either wall of a centre hall.",
  state = "stair", next = "parlor", match = "hall", transform = "mirror",
  condition = function(hall) return #hall:neighbours("east") > 0 end,
  action = function(hall)
    hall:add_stair { side = "west", size = 3 * ft, length = 10 * ft, align = "north" }
  end,
}

rule "Split a stair hall off a back room" {
  description = "It lies behind the hall or next to it, and the room must stay deep enough.",
  state = "stair", next = "parlor", match = { "room", "kitchen" },
  condition = function(other)
    local wall = shared_wall(other, room("hall"))
    return other.south == front and wall and other.depth - 7 * ft >= least - mm
  end,
  action = function(room)
    local stair_hall = room:split { name = "stair hall", side = "south", size = 7 * ft }
    stair_hall:add_stair { side = "north", size = 3 * ft, length = stair_hall.width - 4 * ft }
  end,
}

rule "Add a stair hall beside the hall" {
  description = "It stands out from a side-hall house.",
  state = "stair", next = "parlor", match = "hall", transform = "mirror",
  condition = function(hall) return #hall:neighbours("east") == 0 and hall.depth == front end,
  action = function(hall)
    local stair_hall = hall:add { name = "stair hall", side = "east", size = 6 * ft }
    stair_hall:add_stair { side = "east", size = 3 * ft, length = 11 * ft }
  end,
}

rule "Choose the parlor" {
  description = "It is a front room. The rooms that remain become a sitting room, a library and bedrooms.",
  state = "parlor", next = "openings", match = "room",
  condition = in_front,
  action = function(parlor)
    parlor:rename("parlor")
    local rest = rooms("room")
    local function remoteness(room) return room.south * 100 + math.abs(room.west + room.east - parlor.west - parlor.east) end
    table.sort(rest, function(one, other) return remoteness(one) < remoteness(other) end)
    for place, room in ipairs(rest) do room:rename(({ "sitting room", "library" })[place] or "bedroom") end
  end,
}

-- A stair across the house leaves no room for a door behind it, so the door is from a room beside it.
local function way_round_stair(here, there)
  if here.name ~= "stair hall" or here.width < here.depth or there.south < here.north - mm then return here end
  local beside
  for _, other in ipairs(there:neighbours()) do
    if other.south == here.south and other ~= here and (not beside or other.name < beside.name) then beside = other end
  end
  return beside or here
end

rule "Open doors and windows" {
  description = "Every room is reached from the hall, and lit from outside.",
  state = "openings", next = "done",
  action = function()
    -- Each room that has been reached notes the room that it was entered from.
    local reached, queue, ways, windows = { [room("hall")] = true }, { room("hall") }, {}, {}
    for _, here in ipairs(queue) do
      local name = here.name
      for _, there in ipairs(here:neighbours()) do
        local serves = name == "kitchen" and (there.name == "pantry" or there.name == "dining room")
          or name == "dining room" and there.name == "pantry"
        local is_joined = reached[here] == there or reached[there] == here
        if (serves or not reached[there] and there.name ~= "pantry") and not is_joined then
          local from = way_round_stair(here, there)
          local wall = shared_wall(from, there)
          if wall.length >= 4 * ft then
            wall.is_open = there.name == "stair hall"
            table.insert(ways, wall)
            if not reached[there] then table.insert(queue, there) end
            reached[there] = reached[there] or from
          end
        end
      end
      for _, side in ipairs { "south", "east", "north", "west" } do
        for _, wall in ipairs(here:outer_walls(side)) do
          if wall.length >= 7 * ft then table.insert(windows, wall) end
        end
      end
    end
    for _, wall in ipairs(ways) do
      if wall.is_open then open_wall(wall) else add_door(wall) end
    end
    for _, wall in ipairs(windows) do add_window(wall, { width = 3.5 * ft }) end
  end,
}
