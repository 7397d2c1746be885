#include "tests/oracle/solid_oracle.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace oracle {
namespace {

using Place = std::vector<int>;

// Every place below these sides, x fastest.
std::vector<Place> places_in(const std::vector<int>& sides) {
  std::vector<Place> places;
  Place place(sides.size());
  for (size_t axis = 0; axis < sides.size();) {
    places.push_back(place);
    for (axis = 0; axis < sides.size() && ++place[axis] == sides[axis]; ++axis) place[axis] = 0;
  }
  return places;
}

size_t index_of(const Solid& solid, const Place& place) {
  size_t index = 0;
  for (size_t axis = place.size(); axis-- > 0;) index = index * solid.sides[axis] + place[axis];
  return index;
}

int box_at(const Solid& solid, const Place& place) { return solid.cells[index_of(solid, place)]; }

Place stepped_back(Place place, size_t axis) {
  --place[axis];
  return place;
}

void place_boxes(Solid& solid, int box, const std::vector<Place>& places, std::vector<Solid>& found) {
  const auto free = std::ranges::find(solid.cells, 0);
  if (free == solid.cells.end()) {
    found.push_back(solid);
    return;
  }
  const Place& low = places[free - solid.cells.begin()];
  for (const Place& high : places) {
    const auto inside = [&](const Place& place) {
      return std::ranges::equal(low, place, std::less_equal{}) &&
             std::ranges::equal(place, high, std::less_equal{});
    };
    if (!inside(high) || std::ranges::any_of(places, [&](const Place& place) {
          return inside(place) && box_at(solid, place) != 0;
        }))
      continue;
    for (const Place& place : places) {
      if (inside(place)) solid.cells[index_of(solid, place)] = box;
    }
    place_boxes(solid, box + 1, places, found);
    std::ranges::replace(solid.cells, box, 0);
  }
}

// The number of pieces of wall on each inner grid plane.
std::vector<int> pieces_on_planes(const Solid& solid) {
  std::vector<int> counts;
  for (size_t axis = 0; axis < solid.sides.size(); ++axis) {
    for (int index = 1; index < solid.sides[axis]; ++index) {
      std::vector<Place> walls = places_in(solid.sides);
      std::erase_if(walls, [&](const Place& place) {
        return place[axis] != index || box_at(solid, place) == box_at(solid, stepped_back(place, axis));
      });
      std::vector<int> piece(walls.size());
      std::iota(piece.begin(), piece.end(), 0);
      for (size_t one = 0; one < walls.size(); ++one) {
        for (size_t other = 0; other < one; ++other) {
          const bool touch =
              std::ranges::equal(walls[one], walls[other], [](int a, int b) { return std::abs(a - b) <= 1; });
          if (touch) std::ranges::replace(piece, int{piece[one]}, int{piece[other]});
        }
      }
      counts.push_back(static_cast<int>(std::set(piece.begin(), piece.end()).size()));
    }
  }
  return counts;
}

std::vector<int> image_of(const Solid& solid, const std::vector<Place>& places, const Place& order,
                          const Place& flips) {
  std::map<int, int> names;
  std::vector<int> image;
  for (const Place& place : places) {
    Place source(place.size());
    for (size_t axis = 0; axis < place.size(); ++axis)
      source[order[axis]] = flips[axis] == 1 ? solid.sides[axis] - 1 - place[axis] : place[axis];
    image.push_back(names.try_emplace(box_at(solid, source), names.size() + 1).first->second);
  }
  return image;
}

}  // namespace

std::vector<Solid> packings(const std::vector<int>& sides) {
  const std::vector<Place> places = places_in(sides);
  Solid solid{sides, std::vector<int>(places.size())};
  std::vector<Solid> found;
  place_boxes(solid, 1, places, found);
  return found;
}

bool is_least(const Solid& solid, bool mirrors) {
  const std::vector<Place> places = places_in(solid.sides);
  Place order(solid.sides.size());
  std::iota(order.begin(), order.end(), 0);
  for (bool more = true; more; more = std::ranges::next_permutation(order).found) {
    if (!std::ranges::equal(order, solid.sides, {}, [&](int axis) { return solid.sides[axis]; })) continue;
    std::ptrdiff_t swaps = 0;
    for (auto axis = order.begin(); axis != order.end(); ++axis)
      swaps += std::count_if(order.begin(), axis, [&](int earlier) { return earlier > *axis; });
    for (const Place& flips : places_in(Place(order.size(), 2))) {
      const bool is_rotation = (swaps + std::ranges::count(flips, 1)) % 2 == 0;
      if ((mirrors || is_rotation) && image_of(solid, places, order, flips) < solid.cells) return false;
    }
  }
  return true;
}

bool standard(const Solid& solid) { return std::ranges::min(pieces_on_planes(solid)) >= 1; }
bool nonaligned(const Solid& solid) { return std::ranges::max(pieces_on_planes(solid)) <= 1; }

bool trivalent(const Solid& solid) {
  for (const Place& place : places_in(solid.sides)) {
    for (size_t one = 0; one < place.size(); ++one) {
      for (size_t other = 0; other < one; ++other) {
        if (place[one] == 0 || place[other] == 0) continue;
        const std::set around{box_at(solid, place), box_at(solid, stepped_back(place, one)),
                              box_at(solid, stepped_back(place, other)),
                              box_at(solid, stepped_back(stepped_back(place, one), other))};
        if (around.size() == 4) return false;
      }
    }
  }
  return true;
}

}  // namespace oracle
