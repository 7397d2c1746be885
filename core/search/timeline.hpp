#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/search/stepper.hpp"

namespace planloom {

// Numbers the steps of a search, so that people can jump about in it. A scout runs ahead and leaves
// a bounded number of checkpoints, thinned out as the search grows.
class Timeline {
 public:
  struct Stop {
    std::uint64_t step = 0;
    Stepper stepper;
  };

  explicit Timeline(const Stepper& beginning);

  void scout(std::uint64_t steps);
  // The furthest point reached so far.
  const Stop& frontier() const { return frontier_; }
  bool complete() const { return frontier_.stepper.phase() == Phase::done; }
  // The steps at which plans are kept; empty if there are too many to tell apart.
  const std::vector<std::uint64_t>& kept_steps() const { return kept_steps_; }

  // The search at a step, clamped to the frontier. In a very long search, at a checkpoint near it.
  Stop seek(std::uint64_t step) const;
  // The same position with its step number and true tally, if the scout has passed it.
  std::optional<Stop> locate(const Stepper& stepper) const;

 private:
  void leave_checkpoint();

  Stop frontier_;
  std::vector<Stop> checkpoints_;
  std::uint64_t spacing_ = 64;
  std::vector<std::uint64_t> kept_steps_;
};

}  // namespace planloom
