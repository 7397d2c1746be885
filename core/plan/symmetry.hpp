#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/plan/plan.hpp"

namespace planloom {

// A turn or flip in any dimension: axis i of the image is axis `source_axis[i]` of the original,
// running backwards if bit i of `reversed` is set.
struct Symmetry {
  std::array<std::uint8_t, max_dimensions> source_axis{0, 1, 2, 3, 4, 5};
  unsigned reversed = 0;

  bool reverses(int axis) const { return (reversed >> static_cast<unsigned>(axis) & 1U) != 0; }
  bool operator==(const Symmetry&) const = default;
};

inline constexpr Symmetry identity{};
inline constexpr Symmetry quarter_turn{{1, 0, 2, 3, 4, 5}, 2};  // clockwise
inline constexpr Symmetry half_turn{.reversed = 3};
inline constexpr Symmetry quarter_turn_back{quarter_turn.source_axis, 1};
inline constexpr Symmetry flip_left_right{.reversed = 1};
inline constexpr Symmetry flip_top_bottom{.reversed = 2};
inline constexpr Symmetry flip_rising_diagonal{quarter_turn.source_axis, 0};
inline constexpr Symmetry flip_falling_diagonal{quarter_turn.source_axis, 3};

// The identity first, and all rotations before the rest.
std::span<const Symmetry> all_symmetries(int dimensions);
// Those under which plans count as one: all eight in the plane, and beyond it the rotations.
std::span<const Symmetry> equivalences(int dimensions);
bool is_rotation(const Symmetry& symmetry);

Grid transformed(const Grid& grid, const Symmetry& symmetry);
// Moves the cells and leaves their colours as they are.
Plan transformed(const Plan& plan, const Symmetry& symmetry);
// For each cell of the image, the cell that it comes from.
std::vector<int> source_cells(const Grid& grid, const Symmetry& symmetry);

// The turns and flips other than the identity that map a grid onto itself.
std::vector<Symmetry> grid_symmetries(const Grid& grid);

bool has_symmetry(const Plan& plan, const Symmetry& symmetry);

}  // namespace planloom
