#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "core/grammar/rectangular/parts.hpp"

namespace planloom::grammar::rectangular {

// The paper's graph. Corner and wall nodes are linked along the walls, and each room node to its four corners
// by the diagonals. Node i is room i.
class WallGraph {
 public:
  static constexpr int none = -1;

  struct Node {
    enum class Kind : std::uint8_t { room, corner, wall };
    Kind kind = Kind::wall;
    Spot spot;
    std::array<int, 8> links{none, none, none, none, none, none, none, none};  // by Direction
    std::array<EdgeKind, 4> edges{};                                           // by Direction / 2
  };

  WallGraph(std::span<const Room> rooms, std::span<const Opening> openings);

  const std::vector<Node>& nodes() const { return nodes_; }

  // Figure 12 of the paper, from east to west. Any other side is the north of another transformation.
  std::vector<int> north_neighbours(int room, Transformation view) const;
  // Figure 13.
  std::optional<Extent> shared_north_wall(int room, int other, Transformation view) const;
  // The stretches of plain wall on the room's north side that have no room beyond them.
  std::vector<Extent> outer_north_walls(int room, Transformation view) const;

 private:
  int next(int node, int direction, Transformation view) const {
    return nodes_[node].links[view.world(direction)];
  }
  void link_along(Direction direction, std::span<const Room> rooms, std::span<const Opening> openings);

  size_t rooms_;
  std::vector<Node> nodes_;
};

}  // namespace planloom::grammar::rectangular
