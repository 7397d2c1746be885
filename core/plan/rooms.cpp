#include "core/plan/rooms.hpp"

#include <algorithm>
#include <cmath>

namespace planloom {

std::vector<RoomBounds> room_bounds(const Plan& plan) {
  const Plan numbered = with_numbered_rooms(plan);
  std::vector<RoomBounds> rooms(std::ranges::max(numbered.cells) + 1);
  for (int cell = 0; cell < std::ssize(plan.cells); ++cell) {
    if (plan.cells[cell] == uncoloured || plan.is_outside(cell)) continue;
    RoomBounds& room = rooms[numbered.cells[cell]];
    const int x = plan.grid.x(cell);
    if (room.cells++ == 0) room = {plan.cells[cell], x, plan.grid.y(cell), 1, 1, 1};
    const int right = std::max(room.x + room.width, x + 1);
    room.x = std::min(room.x, x);
    room.width = right - room.x;
    room.height = plan.grid.y(cell) - room.y + 1;
  }
  std::erase_if(rooms, [](const RoomBounds& room) { return room.cells == 0; });
  return rooms;
}

int first_cell_of(const Plan& plan, const RoomBounds& room) {
  int cell = plan.grid.cell(room.x, room.y);
  while (plan.cells[cell] != room.colour) ++cell;
  return cell;
}

std::array<double, 2> middle_of(const Plan& plan, const RoomBounds& room) {
  const std::array middle{room.x + room.width / 2.0, room.y + room.height / 2.0};
  if (room.cells == room.width * room.height || room.colour == shaded) return middle;
  std::array<double, 2> nearest{};
  double least = HUGE_VAL;
  for (int y = room.y; y < room.y + room.height; ++y) {
    for (int x = room.x; x < room.x + room.width; ++x) {
      const double distance = std::abs(x + 0.5 - middle[0]) + std::abs(y + 0.5 - middle[1]);
      if (plan.at(x, y) != room.colour || distance >= least) continue;
      least = distance;
      nearest = {x + 0.5, y + 0.5};
    }
  }
  return nearest;
}

std::vector<Loop> loops_round(const Grid& grid, const std::function<bool(int cell)>& is_in) {
  // For a walk to the east, north, west or south: its step, and the corner of the cell at which it ends.
  constexpr std::array<std::array<int, 4>, 4> walks{
      {{1, 0, 1, 0}, {0, 1, 1, 1}, {-1, 0, 0, 1}, {0, -1, 0, 0}}};
  const auto has = [&](int x, int y) { return grid.cell(x, y) != no_cell && is_in(grid.cell(x, y)); };
  std::vector<bool> walked(grid.cells());  // along their bottom edges
  std::vector<Loop> loops;
  for (int first = 0; first < grid.cells(); ++first) {
    if (walked[first] || !is_in(first) || has(grid.x(first), grid.y(first) - 1)) continue;
    Loop& loop = loops.emplace_back();
    for (int x = grid.x(first), y = grid.y(first), way = 0; way != 0 || !walked[grid.cell(x, y)];) {
      if (way == 0) walked[grid.cell(x, y)] = true;
      const auto [dx, dy, corner_x, corner_y] = walks[way];
      const int turn = !has(x + dx, y + dy) ? 1 : (has(x + dx + dy, y + dy - dx) ? 3 : 0);
      if (turn != 0) loop.push_back({x + corner_x, y + corner_y});
      if (turn == 0) std::tie(x, y) = std::pair(x + dx, y + dy);
      if (turn == 3) std::tie(x, y) = std::pair(x + dx + dy, y + dy - dx);
      way = (way + turn) % 4;
    }
  }
  return loops;
}

}  // namespace planloom
