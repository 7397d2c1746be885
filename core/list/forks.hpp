#pragma once

#include "core/list/course.hpp"
#include "core/list/word_table.hpp"

namespace planloom {

// The waypoints at which plans part ways. An arc stands for all the steps from one fork to the next, and none
// leads to a dead end. Every fork has a higher number than those that it leads to.
class Forks {
 public:
  static constexpr std::uint32_t end = 0;  // where every plan ends

  struct Arc {
    std::uint32_t child = end;
    std::uint32_t marks = 0;  // many arcs share theirs
  };
  struct Fork {
    std::uint32_t first_arc = 0;
    std::uint16_t arcs = 0;
    std::uint16_t level = 0;
    float paths = 1;  // exact up to 2^24
  };

  Forks(const Course& course, size_t most_bytes);

  // The arc to the first fork from a waypoint on. Nothing if no plan goes that way, or if it is full.
  std::optional<Arc> lay_out(const Waypoint& point);
  // Of no more use if so.
  bool is_full() const { return crowded_level_ >= 0; }
  // Once it is full: the deepest level at which one waypoint took a large share, or else 0.
  int crowded_level() const { return crowded_level_; }
  // Gives back the memory that only lay_out needs.
  void finish();

  std::uint32_t size() const { return static_cast<std::uint32_t>(forks_.size()); }
  const Fork& operator[](std::uint32_t number) const { return forks_[number]; }
  std::span<const Arc> arcs_of(const Fork& fork) const { return {arcs_.data() + fork.first_arc, fork.arcs}; }
  const std::uint64_t* marks_of(Arc arc) const { return &marks_[arc.marks]; }

 private:
  static constexpr std::uint32_t dead_end = ~0U;

  // `Words` is the length of a key, or 0 for any.
  template <size_t Words>
  std::uint32_t follow(Waypoint point, std::uint64_t* key);
  template <size_t Words>
  std::uint64_t branch(const Waypoint& point, std::span<const Move> moves);
  std::uint32_t add_fork(int level, size_t first_way);
  Arc arc_to(std::uint32_t child, const std::uint64_t* key);
  size_t bytes() const;

  const Course& course_;
  size_t most_bytes_;
  size_t key_words_;
  size_t state_words_;
  int crowded_level_ = -1;

  std::vector<Fork> forks_;
  std::vector<Arc> arcs_;
  std::vector<std::uint64_t> marks_;

  // By level: where each waypoint with several moves leads, and its place in `forced_keys_`.
  std::vector<WordTable> known_;
  size_t known_bytes_ = 0;
  std::vector<std::uint64_t> forced_keys_;  // what is set on the way, if only one of the moves leads anywhere
  WordTable known_marks_;
  std::vector<std::uint64_t> keys_;  // by level, of the way that is being followed
  std::vector<std::uint64_t> ways_;  // a child and a key for each arc of the forks under way
};

}  // namespace planloom
