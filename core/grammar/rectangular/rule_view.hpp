#pragma once

#include "core/grammar/rectangular/layout.hpp"

namespace planloom::grammar::rectangular {

inline constexpr std::string_view room_kind = "room";

// A word's arguments and the layout, as the rule sees them under its transformation.
struct RuleView {
  explicit RuleView(const Call& of);

  const Call& call;
  Layout& layout;
  Transformation view;

  // Throws InputError if the room has been merged away.
  int room(size_t argument = 0) const;
  Extent extent(size_t argument = 0) const { return view.seen(layout.rooms()[room(argument)].extent); }
  // { from, to, length }, which `stretch_of` reads back.
  std::vector<Value::Field> wall(const Extent& stretch) const;
  Extent stretch_of(const Value& wall) const;
  // From two of west, east and width, and two of south, north and depth.
  Extent rectangle_of(const Value& table) const;
  // A rectangle against the outside (or inside) of one side of the room, from side, size, length, align and
  // offset.
  Extent against_side(const Value& table, bool inside) const;
};

Direction side_named(const Value& name);
const char* name_of(Direction side);
Value room_list(const std::vector<int>& rooms);

}  // namespace planloom::grammar::rectangular
