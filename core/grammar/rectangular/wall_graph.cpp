#include "core/grammar/rectangular/wall_graph.hpp"

#include <numeric>

namespace planloom::grammar::rectangular {

WallGraph::WallGraph(std::span<const Room> rooms, std::span<const Opening> openings) : rooms_(rooms.size()) {
  const auto corners_of = [](const Extent& of) {
    return std::array<Spot, 4>{of.high, {of.low.x, of.high.y}, of.low, {of.high.x, of.low.y}};
  };
  std::vector<Spot> spots;
  for (const Room& room : rooms) {
    if (room.exists()) std::ranges::copy(corners_of(room.extent), std::back_inserter(spots));
  }
  for (const Opening& opening : openings)
    spots.insert(spots.end(), {opening.stretch.low, opening.stretch.high});
  std::ranges::sort(spots);
  spots.erase(std::ranges::unique(spots).begin(), spots.end());

  nodes_.reserve(rooms_ + spots.size());
  nodes_.resize(rooms_, {Node::Kind::room});
  for (const Spot spot : spots) nodes_.push_back({Node::Kind::wall, spot});
  for (size_t room = 0; room < rooms_; ++room) {
    for (int corner = 0; corner < 4 && rooms[room].exists(); ++corner) {
      const size_t node =
          rooms_ + (std::ranges::lower_bound(spots, corners_of(rooms[room].extent)[corner]) - spots.begin());
      nodes_[node].kind = Node::Kind::corner;
      nodes_[node].links[opposite(2 * corner + 1)] = static_cast<int>(room);
      nodes_[room].links[2 * corner + 1] = static_cast<int>(node);
    }
  }
  link_along(east, rooms, openings);
  link_along(north, rooms, openings);
}

void WallGraph::link_along(Direction direction, std::span<const Room> rooms,
                           std::span<const Opening> openings) {
  const auto rank = [&](Spot spot) { return direction == east ? Spot{spot.y, spot.x} : spot; };
  const auto rank_of_node = [&](int node) { return rank(nodes_[node].spot); };
  std::vector<int> order(nodes_.size() - rooms_);
  std::iota(order.begin(), order.end(), static_cast<int>(rooms_));
  if (direction == east) std::ranges::sort(order, {}, rank_of_node);
  const auto link = [&](const Extent& stretch, EdgeKind kind) {
    for (auto node = std::ranges::lower_bound(order, rank(stretch.low), {}, rank_of_node);
         nodes_[*node].spot != stretch.high; ++node) {
      nodes_[node[0]].links[direction] = node[1];
      nodes_[node[1]].links[opposite(direction)] = node[0];
      nodes_[node[0]].edges[direction / 2] = nodes_[node[1]].edges[opposite(direction) / 2] = kind;
    }
  };
  const Direction side = direction == east ? north : east;
  for (const Room& room : rooms) {
    if (!room.exists()) continue;
    link(room.extent.side(side), EdgeKind::wall);
    link(room.extent.side(opposite(side)), EdgeKind::wall);
  }
  for (const Opening& opening : openings) {
    if ((opening.stretch.depth() == 0) == (direction == east)) link(opening.stretch, opening.kind);
  }
}

std::vector<int> WallGraph::north_neighbours(int room, Transformation view) const {
  const int corner = next(room, north_east, view);
  // A neighbour that reaches past the corner has its own corner further east, before any other room begins.
  int start = corner;
  while (start != none && next(start, north_west, view) == none)
    start = next(start, north_east, view) == none ? next(start, east, view) : none;
  std::vector<int> found;
  for (int node = start == none ? corner : start; node != next(room, north_west, view);
       node = next(node, west, view)) {
    if (next(node, north_west, view) != none) found.push_back(next(node, north_west, view));
  }
  return found;
}

std::optional<Extent> WallGraph::shared_north_wall(int room, int other, Transformation view) const {
  const std::vector<int> neighbours = north_neighbours(room, view);
  if (std::ranges::find(neighbours, other) == neighbours.end()) return std::nullopt;
  const auto end_of_wall = [&](Direction corner, Direction along, Direction far_corner) {
    for (int node = next(room, corner, view); node != next(room, far_corner, view);
         node = next(node, along, view)) {
      if (next(node, far_corner, view) == other) return nodes_[node].spot;
    }
    return nodes_[next(room, corner, view)].spot;
  };
  return Extent::of(end_of_wall(north_east, west, north_west), end_of_wall(north_west, east, north_east));
}

std::vector<Extent> WallGraph::outer_north_walls(int room, Transformation view) const {
  std::vector<Extent> shared;
  for (const int other : north_neighbours(room, view))
    shared.push_back(*shared_north_wall(room, other, view));
  std::vector<Extent> walls;
  bool continues = false;
  for (int node = next(room, north_west, view); node != next(room, north_east, view);
       node = next(node, east, view)) {
    const Extent edge = Extent::of(nodes_[node].spot, nodes_[next(node, east, view)].spot);
    const bool is_outer = nodes_[node].edges[view.world(east) / 2] == EdgeKind::wall &&
                          std::ranges::none_of(shared, [&](const Extent& wall) { return wall.holds(edge); });
    if (is_outer && continues) walls.back() = walls.back().joined(edge);
    if (is_outer && !continues) walls.push_back(edge);
    continues = is_outer;
  }
  return walls;
}

}  // namespace planloom::grammar::rectangular
