-- Houses of the pattern books of 1880 to 1900, from the plans of Gibson and Reed. It is the Queen Anne grammar grown wider.
-- A house is built row by row from the street, which is to the south. An estimate stops at the state "uses",
-- and itself names each "room".
local bay, deep, shallow = 14 * ft, 14 * ft, 7 * ft
local small = { pantry = true, bathroom = true, ["stair hall"] = true }

grammar {
  framework = "rectangular",
  title = "Pattern-book houses",
  description = "Rows of rooms behind a door, with a kitchen at the back or the side. Estimates use it.",
  final = "done",
}

-- Adds rooms side by side behind all that is there, and returns them.
local function add_row(names, depth)
  local all = room_exists { "room", "hall" } and bounds() or { west = 0, north = 0, width = #names * bay }
  local shares, added, west = 0, {}, all.west
  local function share(name) return small[name] and #names > 1 and depth == deep and 1 or 2 end
  for _, name in ipairs(names) do shares = shares + share(name) end
  for place, name in ipairs(names) do
    local east = place == #names and all.west + all.width or west + all.width * share(name) / shares
    added[place] = add_room { name = name, west = west, east = east, south = all.north, depth = depth }
    west = east
  end
  return added
end

local function enter(room, side) add_door(room:wall(side), { name = "front door" }) end
local function is_last(room) return room.north > bounds().north - mm end
local function is_wide() return bounds().width > 2.5 * bay end

rule "Enter by a hall" {
  description = "It has a room beside it, or one on each side.",
  state = "start", next = "middle",
  options = { { "hall", "room" }, { "room", "hall", "room" } },
  action = function(_, names) enter(add_row(names, deep)[#names - 1], "south") end,
}

rule "Enter a hall from the side" {
  description = "The hall lies behind a front room, and may run right across.",
  state = "start", next = "middle",
  options = { { { "room" }, { "hall" } }, { { "room", "room" }, { "hall", "room" } }, { { "room" }, { "hall", "room" } } },
  action = function(_, rows)
    add_row(rows[1], deep)
    enter(add_row(rows[2], #rows[2] == 1 and shallow or deep)[1], "west")
  end,
}

rule "Do without a hall" {
  description = "The front door opens into a room.",
  state = "start", next = "middle",
  options = { { "room" }, { "room", "room" }, { "room", "room", "room" } },
  action = function(_, names) enter(add_row(names, deep)[(#names + 1) // 2], "south") end,
}

rule "Add a row of rooms" {
  description = "One room may take the whole width.",
  state = "middle", next = "stair",
  options = { { "room" }, { "room", "room" }, { "room", "room", "room" } },
  condition = function(_, names) return #names < 3 or is_wide() end,
  action = function(_, names) add_row(names, deep) end,
}

rule "Run the hall through" {
  description = "It gets a room beside it in the second row too.",
  state = "middle", next = "kitchen", match = "hall",
  condition = function(hall) return hall.south == 0 end,
  action = function(hall) hall:merge(add_row(is_wide() and { "room", "hall", "room" } or { "hall", "room" }, deep)[is_wide() and 2 or 1]) end,
}

rule "Keep the house shallow" {
  description = "The kitchen comes next.",
  state = "middle", next = "kitchen",
}

rule "Put three rooms down one side" {
  description = "A stair hall or a pantry lies between the front and the back.",
  state = "stair", next = "kitchen", match = "room",
  options = { "stair hall", "pantry" },
  condition = function(room) return is_last(room) and room.width < bounds().width - mm and not is_wide() and room.south < deep + mm end,
  action = function(room, name) room:split { name = name, side = "south", size = 5 * ft } end,
}

rule "Leave the rows whole" {
  description = "The stair is in the hall, or in a room.",
  state = "stair", next = "kitchen",
}

rule "Make a back room the kitchen" {
  description = "The house has no wing for it.",
  state = "kitchen", next = "pantry", match = "room",
  condition = function(room) return is_last(room) and room.south > 0 end,
  action = function(room) room:rename("kitchen") end,
}

rule "Add a band before the kitchen" {
  description = "A back stair and a pantry part the wing from the house.",
  state = "kitchen", next = "wing", transform = "mirror",
  options = { { "pantry" }, { "stair hall", "pantry" } },
  condition = function() return not room_exists { "stair hall", "pantry" } and bounds().depth > deep + mm and not is_wide() end,
  action = function(_, names) add_row(names, shallow) end,
}

rule "Add a kitchen wing" {
  description = "Beside the kitchen may be a pantry or two, a bedroom or a bathroom.",
  state = { "kitchen", "wing" }, next = "uses", transform = "mirror",
  options = {
    { "kitchen" }, { "kitchen", "pantry" }, { "kitchen", "bedroom" },
    { "pantry", "kitchen", "pantry" }, { "pantry", "kitchen", "bathroom" },
  },
  condition = function(_, names) return not room_exists { "stair hall", "pantry" } or #names == 1 or #names == 2 and names[2] == "pantry" end,
  action = function(_, names) add_row(names, deep) end,
}

rule "Add a kitchen at the side" {
  description = "A house that is wide to the street has its wing there, with a pantry before or behind.",
  state = "kitchen", next = "uses", transform = "mirror",
  options = { "south", "north" },
  condition = function()
    return not room_exists { "stair hall", "pantry" } and bounds().depth < 2.5 * deep and opening("front door").to.y == 0
  end,
  action = function(_, side)
    local all = bounds()
    add_room { name = "kitchen", west = all.east, width = bay, south = all.south, depth = all.depth }
      :split { name = "pantry", side = side, size = all.depth / 3 }
  end,
}

rule "Add a pantry at the back" {
  description = "It is a lean-to.",
  state = "pantry", next = "uses",
  action = function() add_row({ "pantry" }, shallow) end,
}

rule "Split a pantry off the kitchen" {
  description = "It lies at one side.",
  state = "pantry", next = "uses", match = "kitchen", transform = "mirror",
  condition = function() return not room_exists("pantry") end,
  action = function(kitchen) kitchen:split { name = "pantry", side = "east", size = 5 * ft } end,
}

rule "Do without a pantry" {
  description = "The kitchen has cupboards.",
  state = "pantry", next = "uses",
}

rule "Name the rooms" {
  description = "The nearest to the kitchen is for dining, even at the front. From the street, the rest are parlor, sitting room and library.",
  state = "uses", next = "openings",
  action = function()
    local kitchen, rest = room("kitchen"), rooms("room")
    local function remoteness(room)
      return math.abs(room.west + room.east - kitchen.west - kitchen.east) + math.abs(room.south + room.north - kitchen.south - kitchen.north)
    end
    table.sort(rest, function(one, other) return remoteness(one) < remoteness(other) end)
    if #rest > 1 then table.remove(rest, 1):rename("dining room") end
    table.sort(rest, function(one, other) return one.south * 100 - remoteness(one) < other.south * 100 - remoteness(other) end)
    for place, room in ipairs(rest) do room:rename(({ "parlor", "sitting room", "library" })[place] or "bedroom") end
  end,
}

rule "Open doors" {
  description = "Every room is reached from the first.",
  state = "openings", next = "done",
  action = function()
    local first = room_exists("hall") and room("hall") or room("parlor")
    local reached, queue = { [first] = true }, { first }
    for _, here in ipairs(queue) do
      for _, there in ipairs(here:neighbours()) do
        if not reached[there] and shared_wall(here, there).length >= 4 * ft then
          add_door(shared_wall(here, there))
          reached[there] = true
          table.insert(queue, there)
        end
      end
    end
  end,
}
