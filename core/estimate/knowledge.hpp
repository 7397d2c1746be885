#pragma once

#include "core/brief/needs.hpp"
#include "core/estimate/result.hpp"

namespace planloom::estimate {

// What a user knows of the ground floor: needs as a brief has them, "ROOM at X,Y" and "wall at X,Y". A room
// that is named must be there.
class Knowledge {
 public:
  // Points are in the building's own metres. Throws InputError.
  Knowledge(const std::vector<std::string>& sentences, const Site& site, const Style& style);

  std::string sentence() const;
  // Where a pinned wall may stand.
  std::array<std::vector<double>, 2> wall_lines() const;
  bool pins(const Rect& wall) const;
  // All that can be told of one room alone. The rectangle is cut to the floor.
  bool allows(std::string_view room, const Rect& rect) const;
  // With names, whatever is said of any other room is passed over.
  bool allows(const Interior& interior, std::span<const std::string> known_names = {}) const;
  // Whether a room of another name than these is pinned within it.
  bool pins_another(const Rect& rect, std::span<const std::string> names) const;

 private:
  struct Pin {
    std::string room;  // empty for a wall
    Vec at;
  };

  // A bit for each side of the compass, as in a need.
  unsigned sides_faced(const Rect& rect) const;
  bool holds(const brief::Need& need, const Interior& interior, const FixedRoom& room) const;
  bool is_among(brief::Kinds kinds, const FixedRoom& room) const;

  std::vector<std::string> sentences_;
  brief::Brief rooms_;
  std::vector<brief::Need> needs_;
  std::vector<Pin> pins_;
  std::vector<std::pair<Rect, unsigned>> outer_walls_;  // a thin strip inside each, and its side
};

}  // namespace planloom::estimate
