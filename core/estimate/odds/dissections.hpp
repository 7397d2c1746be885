#pragma once

#include <span>

#include "core/estimate/odds/lattice.hpp"
#include "core/grammar/dice.hpp"

namespace planloom::estimate {

inline constexpr size_t most_uses = 12;
using ByUse = std::array<float, most_uses>;

// The spans of a layout's pieces fill the whole lattice.
struct Piece {
  Span span;
  int use = -1;
};
using Pieces = std::vector<Piece>;

// How likely each room is, by its use.
struct RoomOdds {
  explicit RoomOdds(const Lattice& lattice) : slots(lattice.size(), -1) {}

  void add(size_t index, const ByUse& by_use) {
    slots[index] = static_cast<int>(odds.size());
    odds.push_back(by_use);
  }

  std::vector<int> slots;  // by the index of a tight span; -1 if it can be no room
  std::vector<ByUse> odds;
};

// Every way to part a floor into rooms by cuts that run right across what is left. A layout's odds are the
// product of its rooms', so they can all be added up, and one drawn with just its chance.
class Dissections {
 public:
  Dissections(const Lattice& lattice, const RoomOdds& rooms);

  bool is_empty() const { return !(sums_[lattice_.index(lattice_.whole())][2] > 0); }
  void draw(grammar::Dice dice, Pieces& pieces) const;

 private:
  // The first part of a cut is not cut the same way again, so that a row of rooms is made only once. An axis
  // of 2 bars neither.
  void draw_in(Span span, int barred_axis, grammar::Dice& dice, Pieces& pieces) const;
  double odds_of_cut(Span span, int axis, std::uint8_t line) const;
  double odds_of_room(Span span) const;

  const Lattice& lattice_;
  const RoomOdds& rooms_;
  std::vector<std::array<double, 3>> sums_;  // by span and by the axis that is barred
};

}  // namespace planloom::estimate
