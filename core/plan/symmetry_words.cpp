#include "core/plan/symmetry_words.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace planloom {
namespace {

// In the order of all_symmetries(2).
constexpr std::array<std::array<const char*, 3>, 8> plane_words{{
    {"identity", "no change", "left as it is"},
    {"quarter-turn", "quarter turn right", "turned a quarter to the right"},
    {"half-turn", "half turn", "turned half way round"},
    {"quarter-turn-back", "quarter turn left", "turned a quarter to the left"},
    {"flip-left-right", "left–right flip", "flipped left to right"},
    {"flip-top-bottom", "top–bottom flip", "flipped top to bottom"},
    {"flip-rising", "rising diagonal flip", "flipped about the rising diagonal"},
    {"flip-falling", "falling diagonal flip", "flipped about the falling diagonal"},
}};

// For each axis of the image, the axis that it comes from: a capital if it runs backwards.
std::string solid_id(const Symmetry& symmetry, int dimensions) {
  std::string id;
  for (int axis = 0; axis < dimensions; ++axis) {
    id += static_cast<char>(axis_letter(symmetry.source_axis[axis]) +
                            (symmetry.reverses(axis) ? 'A' - 'a' : 0));
  }
  return id;
}

// A turn of a solid that has an everyday name; otherwise empty.
std::string name_turn(const Symmetry& symmetry) {
  int kept = 0;
  int pivot = -1;
  for (int axis = 0; axis < 3; ++axis) {
    kept += symmetry.source_axis[axis] == axis ? 1 : 0;
    if (symmetry.source_axis[axis] == axis && !symmetry.reverses(axis)) pivot = axis;
  }
  if (pivot < 0) return {};
  if (kept == 3) return fmt::format("half turn about {}", axis_letter(pivot));
  return fmt::format("quarter turn {}about {}", symmetry.reverses((pivot + 1) % 3) ? "" : "back ",
                     axis_letter(pivot));
}

}  // namespace

SymmetryWords describe(const Symmetry& symmetry, int dimensions) {
  if (dimensions == 2) {
    const auto& words =
        plane_words[std::ranges::find(all_symmetries(2), symmetry) - all_symmetries(2).begin()];
    return {words[0], words[1], words[2]};
  }
  const std::string id = solid_id(symmetry, dimensions);
  if (symmetry == identity) return {id, plane_words[0][1], plane_words[0][2]};
  const bool turns = is_rotation(symmetry);
  if (const std::string name = turns && dimensions == 3 ? name_turn(symmetry) : ""; !name.empty())
    return {id, name, "given a " + name};
  std::string axes;
  for (int axis = 0; axis < dimensions; ++axis) {
    axes += fmt::format("{}{}{}", axis > 0 ? ", " : "", symmetry.reverses(axis) ? "−" : "",
                        axis_letter(symmetry.source_axis[axis]));
  }
  return {id, fmt::format("{} to ({})", turns ? "turn" : "flip", axes),
          fmt::format("{} so that its axes are ({})", turns ? "turned" : "flipped", axes)};
}

std::optional<Symmetry> parse_symmetry(std::string_view id, int dimensions) {
  for (const Symmetry& symmetry : all_symmetries(dimensions)) {
    if ((dimensions == 2 ? describe(symmetry, 2).id : solid_id(symmetry, dimensions)) == id) return symmetry;
  }
  return std::nullopt;
}

}  // namespace planloom
