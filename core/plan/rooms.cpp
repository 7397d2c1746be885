#include "core/plan/rooms.hpp"

#include <algorithm>

namespace planloom {

std::vector<RoomBounds> room_bounds(const Plan& plan) {
  const Plan numbered = with_numbered_rooms(plan);
  std::vector<RoomBounds> rooms(std::ranges::max(numbered.cells) + 1);
  for (int cell = 0; cell < std::ssize(plan.cells); ++cell) {
    if (plan.cells[cell] == uncoloured) continue;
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

}  // namespace planloom
