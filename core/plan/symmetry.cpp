#include "core/plan/symmetry.hpp"

#include <algorithm>
#include <bit>

namespace planloom {
namespace {

std::vector<Symmetry> signed_permutations(int dimensions) {
  if (dimensions == 2) {
    return {identity,
            quarter_turn,
            half_turn,
            quarter_turn_back,
            flip_left_right,
            flip_top_bottom,
            flip_rising_diagonal,
            flip_falling_diagonal};
  }
  std::vector<Symmetry> all;
  for (const bool rotations : {true, false}) {
    Symmetry each;
    for (bool more = true; more;
         more = std::ranges::next_permutation(std::span(each.source_axis).first(dimensions)).found) {
      for (each.reversed = 0; each.reversed < 1U << dimensions; ++each.reversed) {
        if (is_rotation(each) == rotations) all.push_back(each);
      }
    }
  }
  return all;
}

}  // namespace

std::span<const Symmetry> all_symmetries(int dimensions) {
  thread_local std::array<std::vector<Symmetry>, max_dimensions + 1> known;
  if (known[dimensions].empty()) known[dimensions] = signed_permutations(dimensions);
  return known[dimensions];
}

std::span<const Symmetry> equivalences(int dimensions) {
  const std::span<const Symmetry> all = all_symmetries(dimensions);
  return dimensions == 2 ? all : all.first(all.size() / 2);
}

bool is_rotation(const Symmetry& symmetry) {
  int swaps = std::popcount(symmetry.reversed);
  for (size_t one = 0; one < max_dimensions; ++one) {
    for (size_t other = 0; other < one; ++other)
      swaps += symmetry.source_axis[other] > symmetry.source_axis[one] ? 1 : 0;
  }
  return swaps % 2 == 0;
}

Grid transformed(const Grid& grid, const Symmetry& symmetry) {
  std::array<int, max_dimensions> extents{};
  for (int axis = 0; axis < grid.dimensions(); ++axis)
    extents[axis] = grid.extent(symmetry.source_axis[axis]);
  return Grid(std::span(extents).first(grid.dimensions())).with_outside(grid.has_outside());
}

std::vector<int> source_cells(const Grid& grid, const Symmetry& symmetry) {
  std::vector<int> sources;
  sources.reserve(grid.cells());
  sources.push_back(0);
  for (int axis = 0; axis < grid.dimensions(); ++axis) {
    const int extent = grid.extent(symmetry.source_axis[axis]);
    int step = grid.stride(symmetry.source_axis[axis]);
    if (symmetry.reverses(axis)) {
      for (int& source : sources) source += (extent - 1) * step;
      step = -step;
    }
    // Each further layer along this axis is the layer before it, one step on.
    const size_t layer = sources.size();
    for (size_t i = 0; i < layer * (extent - 1); ++i) sources.push_back(sources[i] + step);
  }
  return sources;
}

Plan transformed(const Plan& plan, const Symmetry& symmetry) {
  Plan image{transformed(plan.grid, symmetry), {}};
  image.cells.reserve(plan.cells.size());
  for (const int source : source_cells(plan.grid, symmetry)) image.cells.push_back(plan.cells[source]);
  return image;
}

std::vector<Symmetry> grid_symmetries(const Grid& grid) {
  std::vector<Symmetry> kept;
  for (const Symmetry& each : all_symmetries(grid.dimensions()).subspan(1)) {
    if (transformed(grid, each) == grid) kept.push_back(each);
  }
  return kept;
}

bool has_symmetry(const Plan& plan, const Symmetry& symmetry) {
  if (transformed(plan.grid, symmetry) != plan.grid) return false;
  const std::vector<int> sources = source_cells(plan.grid, symmetry);
  // The image is the same plan if one renaming of colours fits every cell.
  std::array<Colour, max_cells + 1> renamed{};
  for (size_t cell = 0; cell < sources.size(); ++cell) {
    const Colour from = plan.cells[sources[cell]];
    const Colour to = plan.cells[cell];
    if (from > shaded && to > shaded && renamed[from] == 0) renamed[from] = to;
    if ((from > shaded && to > shaded ? renamed[from] : from) != to) return false;
  }
  return true;
}

}  // namespace planloom
