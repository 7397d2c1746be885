#include "core/plan/symmetry.hpp"

#include <algorithm>

namespace planloom {
namespace {

constexpr std::array<PlaneSymmetry, 8> plane{{
    {identity, "identity", "no change", "left as it is"},
    {quarter_turn, "quarter-turn", "quarter turn right", "turned a quarter to the right"},
    {half_turn, "half-turn", "half turn", "turned half way round"},
    {quarter_turn_back, "quarter-turn-back", "quarter turn left", "turned a quarter to the left"},
    {flip_left_right, "flip-left-right", "left–right flip", "flipped left to right"},
    {flip_top_bottom, "flip-top-bottom", "top–bottom flip", "flipped top to bottom"},
    {flip_rising_diagonal, "flip-rising", "rising diagonal flip", "flipped about the rising diagonal"},
    {flip_falling_diagonal, "flip-falling", "falling diagonal flip", "flipped about the falling diagonal"},
}};

// Ordered so that the index is log2(turns), plus 3 if there is a mirror.
constexpr std::array<SymmetryGroup, 6> groups{{
    {"C1", "no symmetry"},
    {"C2", "a half turn"},
    {"C4", "quarter turns"},
    {"D1", "one mirror"},
    {"D2", "two mirrors"},
    {"D4", "quarter turns and four mirrors"},
}};

}  // namespace

std::span<const PlaneSymmetry> plane_symmetries() { return plane; }

const PlaneSymmetry& describe(const Symmetry& symmetry) {
  return *std::ranges::find(plane, symmetry, &PlaneSymmetry::symmetry);
}

Grid transformed(const Grid& grid, const Symmetry& symmetry) {
  std::array<int, max_dimensions> extents{};
  for (int axis = 0; axis < grid.dimensions(); ++axis)
    extents[axis] = grid.extent(symmetry.source_axis[axis]);
  return Grid(std::span(extents).first(grid.dimensions()));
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
  for (const PlaneSymmetry& each : plane_symmetries().subspan(1)) {
    if (transformed(grid, each.symmetry) == grid) kept.push_back(each.symmetry);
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

std::span<const SymmetryGroup> symmetry_groups() { return groups; }

const SymmetryGroup& symmetry_group(const Plan& plan) {
  const auto holds = [&](const PlaneSymmetry& each) { return has_symmetry(plan, each.symmetry); };
  const auto turns = std::ranges::count_if(plane_symmetries().subspan(1, 2), holds);
  return groups[turns + (std::ranges::any_of(plane_symmetries().subspan(4), holds) ? 3 : 0)];
}

}  // namespace planloom
