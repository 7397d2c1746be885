#include "core/plan/walls.hpp"

#include <algorithm>

namespace planloom {
namespace {

// Calls visit(cell, axis, next) for each inner edge, with no division: the gallery does this millions of
// times.
template <typename Visit>
void for_each_edge(const Grid& grid, Visit visit) {
  const int cells = grid.cells();
  for (int axis = 0; axis < grid.dimensions(); ++axis) {
    const int step = grid.stride(axis);
    const int block = step * grid.extent(axis);
    for (int first = 0; first < cells; first += block) {
      for (int cell = first; cell < first + block - step; ++cell) visit(cell, axis, cell + step);
    }
  }
}

}  // namespace

std::vector<Edge> inner_edges(const Grid& grid) {
  std::vector<Edge> edges;
  for_each_edge(grid, [&](int cell, int axis, int) { edges.push_back({cell, axis}); });
  return edges;
}

Walls Walls::of(const Plan& plan) {
  Walls walls = none(plan.grid);
  for_each_edge(plan.grid, [&](int cell, int axis, int next) {
    walls.set({cell, axis}, plan.cells[cell] != plan.cells[next]);
  });
  for (int cell = 0; plan.grid.has_outside() && cell < std::ssize(plan.cells); ++cell) {
    if (plan.cells[cell] == shaded) walls.bits[cell] |= outside;
  }
  return walls;
}

void Walls::set_outside(int cell, bool is_out) {
  bits[cell] = is_out ? bits[cell] | outside : bits[cell] & ~outside;
  for_each_edge(grid, [&](int low, int axis, int high) {
    if (low == cell || high == cell) set({low, axis}, !is_outside(low) || !is_outside(high));
  });
  grid = grid.with_outside(std::ranges::max(bits) >= outside);
}

void Walls::set(Edge edge, bool wall) {
  bits[edge.cell] =
      static_cast<std::uint8_t>((bits[edge.cell] & ~(1 << edge.axis)) | (wall ? 1 : 0) << edge.axis);
}

Plan Walls::rooms() const {
  // Union-find, in which each cell points to an earlier cell of its room.
  std::vector<int> earlier = row_order(grid);
  const auto first_of = [&](int cell) {
    while (earlier[cell] != cell) cell = earlier[cell] = earlier[earlier[cell]];
    return cell;
  };
  for_each_edge(grid, [&](int cell, int axis, int next) {
    if (has({cell, axis})) return;
    const int one = first_of(cell);
    const int other = first_of(next);
    earlier[std::max(one, other)] = std::min(one, other);
  });
  Plan plan = Plan::blank(grid);
  Colour used = 0;
  for (int cell = 0; cell < std::ssize(earlier); ++cell) {
    if (is_outside(cell)) {
      plan.cells[cell] = shaded;
    } else {
      plan.cells[cell] = earlier[cell] == cell ? ++used : plan.cells[earlier[cell]];
    }
  }
  return plan;
}

Walls Walls::resized(const Grid& other) const {
  Walls walls = none(other.with_outside(false));
  for (const Edge edge : inner_edges(other)) {
    // New rows and columns repeat the last ones, so that rooms stay rectangles.
    const int x = other.x(edge.cell);
    const int y = other.y(edge.cell);
    walls.set(edge,
              has({grid.cell(std::min(x, grid.columns() - 1), std::min(y, grid.rows() - 1)), edge.axis}));
  }
  for (int cell = 0; cell < other.cells(); ++cell) {
    if (is_outside(
            grid.cell(std::min(other.x(cell), grid.columns() - 1), std::min(other.y(cell), grid.rows() - 1))))
      walls.set_outside(cell, true);
  }
  return walls;
}

}  // namespace planloom
