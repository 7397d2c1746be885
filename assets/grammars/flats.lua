-- Flats off a corridor, in metres. The facade is to the south, and the corridor to the north.
-- An estimate of an apartment building places these so that each bathroom is on a vent pipe.
local front, back = 4.8, 2.4

grammar {
  framework = "rectangular",
  title = "Flats",
  description = "Rooms along a facade, and behind them a bathroom, a hall and a kitchen.",
  final = "done",
}

rule "Lay out the facade" {
  description = "A studio has one room, and a larger flat has up to three bedrooms beside it.",
  state = "start", next = "services",
  options = { { 4.8 }, { 3.3, 3.9 }, { 3, 2.7, 3.9 }, { 3, 2.7, 2.7, 4.2 } },
  action = function(_, widths)
    local west = 0
    for place, width in ipairs(widths) do
      add_room { name = place == #widths and "living room" or "bedroom", west = west, width = width, depth = front }
      west = west + width
    end
  end,
}

rule "Add the services" {
  description = "The hall lies between the bathroom and the kitchen.",
  state = "services", next = "bathrooms",
  action = function()
    local width, is_studio = bounds().width, not room_exists("bedroom")
    local hall = add_room { name = "hall", width = width, south = front, depth = back }
    hall:split { name = "bathroom", side = "west", size = is_studio and 1.8 or 2.1 }
    hall:split { name = "kitchen", side = "east", size = is_studio and 1.8 or 2.7 }
  end,
}

rule "Add a second bathroom" {
  description = "With two bedrooms or more, it lies beside the first or beside the kitchen.",
  state = "bathrooms", next = "doors", match = "hall",
  options = { "west", "east" },
  condition = function() return #rooms("bedroom") > 1 end,
  action = function(hall, side) hall:split { name = "bathroom", side = side, size = 1.8 } end,
}

rule "Keep one bathroom" {
  description = "Any flat may.",
  state = "bathrooms", next = "doors",
}

rule "Open doors" {
  description = "Every room is reached from the hall.",
  state = "doors", next = "done",
  action = function()
    local hall = room("hall")
    add_door(hall:wall("north"), { width = 0.8, name = "front door" })
    local reached, queue = { [hall] = true }, { hall }
    for _, here in ipairs(queue) do
      for _, there in ipairs(here:neighbours()) do
        if not reached[there] and shared_wall(here, there).length > 0.85 then
          add_door(shared_wall(here, there), { width = 0.8 })
          reached[there] = true
          table.insert(queue, there)
        end
      end
    end
  end,
}
