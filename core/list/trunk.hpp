#pragma once

#include "core/list/course.hpp"
#include "core/list/dealer.hpp"

namespace planloom {

// The first levels of a course whose forks would not fit in memory. They are walked move by move, and hand
// out the boughs below them one at a time.
class Trunk {
 public:
  // Boughs are dealt as they come below `level`.
  Trunk(const Course& course, Dealer& dealer, int level);

  bool done() const { return path_.empty(); }
  double fraction_done() const;
  // Nothing if this step has found none.
  std::optional<Waypoint> next_bough();
  // Of the beginning that leads to the last bough.
  const std::uint64_t* marks() const { return &marks_[path_.size() * course_.stride()]; }
  // The last bough is too large as well, down to this level.
  void take_in(const Waypoint& bough, int level);

 private:
  struct Knot {
    Waypoint point;
    size_t moves_made = 0;
    size_t moves = 1;
  };

  const Course& course_;
  Dealer& dealer_;
  int dealing_level_;  // the same for every shard and thread
  int last_level_;
  std::vector<Knot> path_;
  std::vector<std::uint64_t> marks_;  // by level
};

}  // namespace planloom
