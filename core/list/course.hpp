#pragma once

#include <optional>

#include "core/list/marks.hpp"
#include "core/list/vectors.hpp"

namespace planloom {

// Where a path through an automaton has come to.
struct Waypoint {
  State state;
  int level = 0;
  int spare_rooms = 0;  // that have not started, and are not owed
};

// An automaton as the lister walks it: with the rooms counted, and marks in whole quads.
class Course {
 public:
  Course(Automaton& automaton, const Marks& marks, std::optional<int> rooms);

  Automaton& automaton() const { return automaton_; }
  const Marks& marks() const { return marks_; }
  size_t stride() const { return stride_; }

  Waypoint start() const { return {{}, 0, rooms_ ? *rooms_ - automaton_.rooms_owed_at_first() : 0}; }
  bool has_ended(const Waypoint& point) const { return point.level == levels_; }
  bool allows(const Waypoint& point, const Move& move) const {
    return static_cast<unsigned>(spare_after(point, move)) <= most_rooms_from_[point.level + 1];
  }
  Waypoint after(const Waypoint& point, const Move& move) const {
    return {automaton_.after(point.level, point.state, move), point.level + 1, spare_after(point, move)};
  }

  // The marks of the variables that are set in a key.
  void write_marks(const std::uint64_t* key, std::uint64_t* marks) const;
  // The most that the steps from a level on could add to each margin.
  const std::uint64_t* most_from(int level) const { return &most_[level * stride_]; }
  // Whether some copy comes first, though each margin gains its most.
  bool is_hopeless(const std::uint64_t* marks, const std::uint64_t* most) const {
    Quad signs{};
    for (size_t word = 0; word < stride_; word += quad_words)
      signs |= (quad_at(marks + word) + quad_at(most + word)) & quad_at(&margin_mask_[word]);
    return any_is_negative(signs);
  }

 private:
  int spare_after(const Waypoint& point, const Move& move) const {
    return rooms_ ? point.spare_rooms - move.rooms + move.paid : 0;
  }

  Automaton& automaton_;
  const Marks& marks_;
  std::optional<int> rooms_;
  int levels_;
  size_t stride_;
  std::vector<unsigned> most_rooms_from_;  // by level
  std::vector<std::uint64_t> by_variable_;
  std::vector<std::uint64_t> most_;
  std::vector<std::uint64_t> margin_mask_;
};

}  // namespace planloom
