#include "core/plan/plan.hpp"

#include <algorithm>
#include <numeric>

namespace planloom {

bool Plan::complete() const { return std::ranges::find(cells, uncoloured) == cells.end(); }

Plan recoloured(Plan plan, std::span<const int> threading) {
  std::vector<Colour> renamed(std::ranges::max(plan.cells) + 1, uncoloured);
  Colour used = 0;
  for (const int cell : threading) {
    const Colour colour = plan.cells[cell];
    if (colour > shaded && renamed[colour] == uncoloured) renamed[colour] = ++used;
  }
  for (Colour& colour : plan.cells) {
    if (colour > shaded) colour = renamed[colour];
  }
  return plan;
}

Plan with_numbered_rooms(const Plan& plan) {
  const Grid& grid = plan.grid;
  Plan numbered = Plan::blank(grid);
  Colour rooms = 0;
  std::vector<int> pending;
  for (int first = 0; first < std::ssize(plan.cells); ++first) {
    const Colour colour = plan.cells[first];
    if (colour <= shaded) numbered.cells[first] = colour;
    if (colour <= shaded || numbered.cells[first] != uncoloured) continue;
    numbered.cells[first] = ++rooms;
    pending.push_back(first);
    while (!pending.empty()) {
      const int cell = pending.back();
      pending.pop_back();
      for (int face = 0; face < 2 * grid.dimensions(); ++face) {
        const int next = grid.neighbour(cell, face / 2, face % 2 * 2 - 1);
        if (next == no_cell || plan.cells[next] != colour || numbered.cells[next] != uncoloured) continue;
        numbered.cells[next] = rooms;
        pending.push_back(next);
      }
    }
  }
  return numbered;
}

int room_count(const Plan& plan) {
  const bool has_figure = std::ranges::find(plan.cells, shaded) != plan.cells.end();
  return std::max<int>(std::ranges::max(plan.cells), 0) + (has_figure ? 1 : 0);
}

std::vector<int> row_order(const Grid& grid) {
  std::vector<int> order(grid.cells());
  std::iota(order.begin(), order.end(), 0);
  return order;
}

}  // namespace planloom
