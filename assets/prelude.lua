-- The names that every grammar has. What is not returned here is out of a grammar's reach. Nothing depends on an
-- address or a hash, so that a seed gives the same design everywhere. core/grammar/lua_library.cpp makes the
-- libraries pay for their work.
local base, string, table, math = ...
local any_next, type, error, text_of, select = base.next, base.type, base.error, base.tostring, base.select
local sort, pack, unpack, is_older, any_gmatch = table.sort, table.pack, table.unpack, table.is_older, string.gmatch

local ranks = { number = 1, string = 2, boolean = 3, table = 4, userdata = 4 }

local function precedes(one, other)
  local rank, other_rank = ranks[type(one)], ranks[type(other)]
  if not rank or not other_rank then error("a table with functions as keys cannot be walked in order", 0) end
  if rank ~= other_rank then return rank < other_rank end
  if rank == 3 then return other and not one end
  if rank == 4 then return is_older(one, other) end
  return one < other
end

local function check_table(of, name)
  if type(of) ~= "table" then error("bad argument #1 to '" .. name .. "' (table expected, got " .. type(of) .. ")", 3) end
end

local function sorted_keys(of)
  local keys, kind, is_plain = {}, nil, true
  for key in any_next, of do
    keys[#keys + 1] = key
    kind = kind or type(key)
    is_plain = is_plain and type(key) == kind
  end
  sort(keys, not (is_plain and (kind == "number" or kind == "string")) and precedes or nil)
  return keys
end

local function pairs(of)
  check_table(of, "pairs")
  local keys, place = sorted_keys(of), 0
  return function()
    -- A key that has been cleared since is passed over.
    repeat place = place + 1 until keys[place] == nil or of[keys[place]] ~= nil
    return keys[place], of[keys[place]]
  end, of, nil
end

-- For each table that next is walking, the key that follows each key.
local followers = {}

local function next(of, key)
  check_table(of, "next")
  if key == nil then
    followers[of] = nil
    for each in any_next, of do
      if key == nil or precedes(each, key) then key = each end
    end
  else
    local after = followers[of]
    if not after or after[key] == nil then
      after = {}
      local keys = sorted_keys(of)
      -- The key itself may have been cleared by now.
      if of[key] == nil then
        keys[#keys + 1] = key
        sort(keys, precedes)
      end
      for i = 1, #keys do after[keys[i]] = i end
      after[after], followers[of] = keys, after
    end
    local keys, place = after[after], after[key]
    repeat place = place + 1 until keys[place] == nil or of[keys[place]] ~= nil
    key = keys[place]
  end
  if key == nil then return nil end
  return key, of[key]
end

-- All at once, since Lua's own would search again, unpaid, each time it is called after the end.
local function gmatch(text, pattern, first)
  local found, place, search = {}, 0, any_gmatch(text, pattern, first)
  repeat found[#found + 1] = pack(search()) until found[#found][1] == nil
  return function()
    place = math.min(place + 1, #found)
    return unpack(found[place])
  end
end

local function tostring(value)
  local kind = type(value)
  return (kind == "table" or kind == "function" or kind == "userdata") and kind or text_of(value)
end

local function only(library, names)
  local chosen = {}
  for name in any_gmatch(names, "%a+") do chosen[name] = library[name] end
  return chosen
end

local texts = only(string, "byte char find format gsub len lower match rep reverse sub upper")
texts.gmatch = gmatch
base.getmetatable("").__index = texts

return {
  assert = base.assert, error = error, ipairs = base.ipairs, next = next, pairs = pairs, select = select,
  tonumber = base.tonumber, tostring = tostring, type = type, string = texts,
  table = only(table, "concat insert move pack remove sort unpack"),
  math = only(math, "abs acos asin atan ceil cos deg exp floor fmod huge log max maxinteger min mininteger modf pi rad "
    .. "sin sqrt tan tointeger type ult"),
  m = 1, cm = 0.01, mm = 0.001, ft = 0.3048, inch = 0.0254,
}
