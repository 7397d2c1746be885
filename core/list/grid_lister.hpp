#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/list/dealer.hpp"
#include "core/list/tails.hpp"
#include "core/model/alignment.hpp"

namespace planloom {

// Its steps give the order in which a blueprint's plans are listed.
Automaton listing_automaton(const Blueprint& blueprint, const Encoding& encoding);

// Lists the canonical plans of one blueprint. It walks the diagram down to a node with a tail, and then
// tests that beginning with every end in the tail at once.
class GridLister {
 public:
  // Throws OutOfReach.
  GridLister(const Blueprint& blueprint, Dealer& dealer);
  GridLister(const GridLister&) = delete;
  GridLister& operator=(const GridLister&) = delete;

  const Encoding& encoding() const { return encoding_; }
  bool done() const { return path_.empty(); }
  double fraction_done() const { return done() ? 1 : passed_ / diagram_.paths(); }

  // The keys of the next plans, one after another. Returns soon even if there are none.
  std::span<const std::uint64_t> next_keys();

 private:
  // A node on the way down that has arcs left to take.
  struct Fork {
    int level = 0;
    std::uint32_t arc = 0;
    std::uint32_t end = 0;
    bool dealt = false;
  };

  void descend(int level, std::uint32_t node, bool dealt);
  void finish(const Tail& tail);
  size_t sift(const Tail& tail);
  bool passes_slow_tests(const Tail& tail, size_t row, Key key);
  std::uint64_t* marks_at(size_t depth) { return path_marks_.data() + depth * marks_.size(); }

  Dealer& dealer_;
  Encoding encoding_;
  Automaton automaton_;
  Diagram diagram_;
  Marks marks_;
  AlignmentTest alignment_;
  bool deals_plans_;  // one by one, which is exactly even but makes every shard do all the work
  float deal_at_;     // otherwise, whole nodes with at most this many paths
  Tails tails_;

  std::vector<Fork> path_;
  std::vector<std::uint64_t> path_marks_;  // of each fork, and of the node below the last
  double passed_ = 0;

  std::vector<int> undecided_;  // the margins that the beginning leaves open
  std::vector<std::uint64_t> below_zero_;
  std::vector<std::uint64_t> below_one_;
  std::vector<std::uint32_t> survivors_;
  std::vector<std::uint64_t> keys_;
  size_t key_words_written_ = 0;
};

}  // namespace planloom
