#pragma once

#include <vector>

#include "core/plan/plan.hpp"

namespace planloom {

// The smallest rectangle round one room of a plane plan.
struct RoomBounds {
  Colour colour = uncoloured;
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
  int cells = 0;
};

// One for each connected piece of a colour, and one for all the shade. Uncoloured cells have none.
std::vector<RoomBounds> room_bounds(const Plan& plan);

}  // namespace planloom
