-- The names that every grammar has. What is not returned here is out of a grammar's reach. Functions whose
-- time grows with their input are written in Lua, so that they count towards the budget, and nothing
-- depends on an address or a hash, so that a seed gives the same design everywhere.
local base, string, math = ...
local next, type, error, text_of = base.next, base.type, base.error, base.tostring

local function insert(list, place, value)
  if value == nil then place, value = #list + 1, place end
  for i = #list, place, -1 do list[i + 1] = list[i] end
  list[place] = value
end

local function remove(list, place)
  place = place or #list
  local value = list[place]
  for i = place, #list do list[i] = list[i + 1] end
  return value
end

local function concat(list, separator)
  local text = ""
  for i = 1, #list do text = text .. (i > 1 and separator or "") .. list[i] end
  return text
end

local function sort(list, precedes)
  for i = 2, #list do
    local value = list[i]
    while i > 1 and (precedes and precedes(value, list[i - 1]) or not precedes and value < list[i - 1]) do
      list[i], i = list[i - 1], i - 1
    end
    list[i] = value
  end
end

local function numbers_then_texts(one, other)
  if type(one) ~= type(other) then return type(one) == "number" end
  return one < other
end

local function pairs(of)
  local keys, place = {}, 0
  for key in next, of do
    if type(key) ~= "number" and type(key) ~= "string" then error("pairs needs keys that are numbers or texts") end
    keys[#keys + 1] = key
  end
  sort(keys, numbers_then_texts)
  return function()
    place = place + 1
    return keys[place], of[keys[place]]
  end
end

local function tostring(value)
  local kind = type(value)
  return (kind == "table" or kind == "function" or kind == "userdata") and kind or text_of(value)
end

local texts = { len = string.len, lower = string.lower, sub = string.sub, upper = string.upper }
base.getmetatable("").__index = texts

return {
  assert = base.assert, error = error, ipairs = base.ipairs, pairs = pairs, tonumber = base.tonumber,
  tostring = tostring, type = type, string = texts,
  table = { concat = concat, insert = insert, remove = remove, sort = sort },
  math = {
    abs = math.abs, ceil = math.ceil, floor = math.floor, huge = math.huge, max = math.max, min = math.min,
    pi = math.pi, sqrt = math.sqrt,
  },
  m = 1, cm = 0.01, mm = 0.001, ft = 0.3048, inch = 0.0254,
}
