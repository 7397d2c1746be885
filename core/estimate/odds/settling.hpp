#pragma once

#include "core/estimate/odds/consensus.hpp"
#include "core/estimate/room_cost.hpp"

namespace planloom::estimate {

// A layout on the lattice, with its rooms as the sketch has them.
struct Settled {
  Sketch sketch;
  Pieces pieces;
  double worth = 0;
  std::optional<Demand> broken;
};

// A room of this name is given its use here.
inline constexpr std::string_view unnamed_room = "room";

// Moves a layout's walls to where the likely layouts have theirs.
class Settler {
 public:
  Settler(const ClueFinder& finder, const RoomOdds& rooms, const Weights& weights, const Style& style,
          const Demands& demands, Consensus& consensus)
      : finder_(finder),
        lattice_(finder.lattice()),
        rooms_(rooms),
        weights_(weights),
        style_(style),
        demands_(demands),
        consensus_(consensus) {}

  // Stretched over the floor first.
  Settled settle(const Sketch& sketch);
  // Its rooms lose their uses.
  Settled settle(Pieces pieces);
  // Gives a use to each room that has none, and returns whether each could have one.
  bool name_rooms(Settled& layout);

 private:
  struct Verdict {
    double worth = 0;
    std::optional<Demand> broken;
  };

  Verdict judge(Span span, const Sketch::Room& room, int use);
  bool move_wall(Settled& layout, size_t room, int axis);
  void move_walls(Settled& layout);
  std::optional<Settled> on_lattice(Sketch sketch) const;

  const ClueFinder& finder_;
  const Lattice& lattice_;
  const RoomOdds& rooms_;
  const Weights& weights_;
  const Style& style_;
  const Demands& demands_;
  Consensus& consensus_;
};

}  // namespace planloom::estimate
