#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "core/plan/plan.hpp"

namespace planloom {

// A turn or flip in any dimension: axis i of the image is axis `source_axis[i]` of the original,
// running backwards if bit i of `reversed` is set.
struct Symmetry {
  std::array<std::uint8_t, max_dimensions> source_axis{0, 1, 2, 3, 4, 5, 6, 7};
  unsigned reversed = 0;

  bool reverses(int axis) const { return (reversed >> static_cast<unsigned>(axis) & 1U) != 0; }
  bool operator==(const Symmetry&) const = default;
};

inline constexpr Symmetry identity{};
inline constexpr Symmetry quarter_turn{{1, 0, 2, 3, 4, 5, 6, 7}, 2};  // clockwise
inline constexpr Symmetry half_turn{.reversed = 3};
inline constexpr Symmetry quarter_turn_back{quarter_turn.source_axis, 1};
inline constexpr Symmetry flip_left_right{.reversed = 1};
inline constexpr Symmetry flip_top_bottom{.reversed = 2};
inline constexpr Symmetry flip_rising_diagonal{quarter_turn.source_axis, 0};
inline constexpr Symmetry flip_falling_diagonal{quarter_turn.source_axis, 3};

struct PlaneSymmetry {
  Symmetry symmetry;
  std::string_view id;    // in links
  std::string_view name;  // "half turn"
  std::string_view done;  // "turned half way round"
};

// All eight, with the identity first and turns before flips.
std::span<const PlaneSymmetry> plane_symmetries();
const PlaneSymmetry& describe(const Symmetry& symmetry);

Grid transformed(const Grid& grid, const Symmetry& symmetry);
// Moves the cells and leaves their colours as they are.
Plan transformed(const Plan& plan, const Symmetry& symmetry);
// For each cell of the image, the cell that it comes from.
std::vector<int> source_cells(const Grid& grid, const Symmetry& symmetry);

// The turns and flips other than the identity that map a plane grid onto itself.
std::vector<Symmetry> grid_symmetries(const Grid& grid);

bool has_symmetry(const Plan& plan, const Symmetry& symmetry);

struct SymmetryGroup {
  std::string_view name;     // C1, C2, C4, D1, D2 or D4
  std::string_view meaning;  // in everyday words
};

std::span<const SymmetryGroup> symmetry_groups();
// An element of symmetry_groups().
const SymmetryGroup& symmetry_group(const Plan& plan);

}  // namespace planloom
