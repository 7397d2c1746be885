#include "core/plan/solids.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace planloom {

Triple slice_extents(const Grid& grid) {
  return {grid.extent(0), grid.extent(1), grid.dimensions() > 2 ? grid.extent(2) : 1};
}

int slice_count(const Grid& grid) { return grid.dimensions() > 3 ? grid.cells() / grid.stride(3) : 1; }

std::vector<Cuboid> cuboids_of(const Plan& plan, int slice) {
  const Triple size = slice_extents(plan.grid);
  const int cells = size[0] * size[1] * size[2];
  std::vector<Colour> left(plan.cells.begin() + slice * cells, plan.cells.begin() + (slice + 1) * cells);
  const auto cells_of = [&](const Cuboid& cuboid) {
    std::vector<int> inside;
    for (int z = cuboid.low[2]; z < cuboid.high[2]; ++z) {
      for (int y = cuboid.low[1]; y < cuboid.high[1]; ++y) {
        for (int x = cuboid.low[0]; x < cuboid.high[0]; ++x)
          inside.push_back((z * size[1] + y) * size[0] + x);
      }
    }
    return inside;
  };
  std::vector<Cuboid> cuboids;
  for (int cell = 0; cell < cells; ++cell) {
    if (left[cell] == uncoloured || plan.is_outside(slice * cells + cell)) continue;
    const Triple low{cell % size[0], cell / size[0] % size[1], cell / size[0] / size[1]};
    Cuboid cuboid{left[cell], low, {low[0] + 1, low[1] + 1, low[2] + 1}};
    for (int axis = 0; axis < 3; ++axis) {
      while (cuboid.high[axis] < size[axis]) {
        Cuboid layer = cuboid;
        layer.low[axis] = layer.high[axis]++;
        if (!std::ranges::all_of(cells_of(layer), [&](int each) { return left[each] == cuboid.colour; }))
          break;
        ++cuboid.high[axis];
      }
    }
    for (const int each : cells_of(cuboid)) left[each] = uncoloured;
    cuboids.push_back(cuboid);
  }
  return cuboids;
}

SlicePlace slice_place(const Grid& grid, int slice) {
  const auto extent = [&](int axis) { return axis < grid.dimensions() ? grid.extent(axis) : 1; };
  return {slice % extent(3) + extent(3) * (slice / extent(3) / extent(4)), slice / extent(3) % extent(4)};
}

SlicePlace slice_table(const Grid& grid) {
  const SlicePlace last = slice_place(grid, slice_count(grid) - 1);
  return {last.column + 1, last.row + 1};
}

std::string slice_name(const Grid& grid, int slice) {
  std::string name;
  for (int axis = 3; axis < grid.dimensions(); ++axis) {
    name += fmt::format("{}{} = {}", axis > 3 ? ", " : "", axis_letter(axis),
                        grid.coordinate(slice * grid.stride(3), axis));
  }
  return name;
}

std::vector<bool> rooms_that_are_boxes(const Plan& plan) {
  const size_t rooms = std::ranges::max(plan.cells) + 1;
  std::vector<int> volumes(rooms, 1);
  for (int axis = 0; axis < plan.grid.dimensions(); ++axis) {
    std::vector<std::pair<int, int>> spans(rooms, {max_cells, -1});
    for (int cell = 0; cell < std::ssize(plan.cells); ++cell) {
      auto& [low, high] = spans[plan.cells[cell]];
      low = std::min(low, plan.grid.coordinate(cell, axis));
      high = std::max(high, plan.grid.coordinate(cell, axis));
    }
    for (size_t room = 0; room < rooms; ++room)
      volumes[room] *= std::max(spans[room].second - spans[room].first + 1, 0);
  }
  for (const Colour room : plan.cells) --volumes[room];
  std::vector<bool> boxes(rooms);
  for (size_t room = 0; room < rooms; ++room) boxes[room] = volumes[room] == 0;
  return boxes;
}

}  // namespace planloom
