#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/count/count.hpp"
#include "core/model/automaton.hpp"

namespace planloom {

// One vector of the transfer matrix: in how many ways the steps so far lead to each state, by the number
// of rooms. Numbers lie side by side in 64-bit limbs, and all grow by a limb when one needs it.
class Layer {
 public:
  using Number = std::span<const std::uint64_t>;  // lowest limb first

  // Before the first step. Plans with more than `most_rooms` are dropped; 0 if rooms are not counted.
  Layer(const Automaton& automaton, int most_rooms);

  // Becomes the layer that a step makes of `before`, which may be given more limbs. False if it would
  // take too much memory.
  [[nodiscard]] bool follow(Layer& before, Automaton& automaton, int step);

  std::uint32_t size() const { return states_.size(); }
  size_t limbs() const { return limbs_; }
  const State& state(std::uint32_t index) const { return states_[index]; }
  Number ways(std::uint32_t index, int rooms) const { return {&numbers_[place(index, rooms)], limbs_}; }
  // Over all states, by rooms.
  std::vector<Count> totals() const;

 private:
  struct Rooms {
    std::uint16_t fewest = UINT16_MAX;
    std::uint16_t most = 0;
  };
  enum class Outcome : std::uint8_t { done, overflow, too_large };

  size_t place(std::uint32_t index, int rooms) const { return (index * terms_ + rooms) * limbs_; }
  Outcome add_moves(const Layer& before, Automaton& automaton, int step);
  void widen();

  size_t terms_;
  size_t limbs_ = 1;
  StateTable states_;
  std::vector<Rooms> rooms_;  // outside which a state's numbers are 0
  std::vector<std::uint64_t> numbers_;
};

}  // namespace planloom
