#pragma once

#include <cstdint>
#include <vector>

#include "core/list/diagram.hpp"
#include "core/list/marks.hpp"

namespace planloom {

// The marks of every path from one node to the end, a column for each mark.
class Tail {
 public:
  Tail(const std::uint64_t* data, int marks) : data_(data), marks_(marks) {}

  size_t size() const { return static_cast<size_t>(data_[0]); }
  std::int64_t least(int mark) const { return static_cast<std::int64_t>(data_[1 + 2 * mark]); }
  std::int64_t most(int mark) const { return static_cast<std::int64_t>(data_[2 + 2 * mark]); }
  const std::uint64_t* column(int mark) const { return data_ + header(marks_) + mark * size(); }

  static size_t header(int marks) { return 1 + 2 * marks; }

 private:
  const std::uint64_t* data_;
  int marks_;
};

// Many beginnings share each node, so the ends that follow it are written out once and then only read.
// For programs that walk a Diagram themselves; the lister has Endings.
class Tails {
 public:
  static constexpr int longest = 2048;

  // `walkers` share the beginnings, but each writes out its own tails.
  Tails(const Diagram& diagram, const Marks& marks, float at_most, int walkers);

  // A node with at most this many paths has a tail.
  float threshold() const { return threshold_; }
  Tail of(int level, std::uint32_t node) {
    std::vector<std::uint32_t>& places = places_[level];
    if (places.empty()) places.resize(diagram_.levels[level].paths.size(), unwritten);
    if (places[node] == unwritten) places[node] = write(level, node);
    return {store_.data() + places[node], marks_.size()};
  }

 private:
  static constexpr std::uint32_t unwritten = ~0U;

  std::uint32_t write(int level, std::uint32_t node);
  void follow(int level, std::uint32_t node, const std::uint64_t* marks, std::uint64_t*& row, size_t rows);

  const Diagram& diagram_;
  const Marks& marks_;
  float threshold_ = 1;
  std::vector<std::vector<std::uint32_t>> places_;
  std::vector<std::uint64_t> store_;
  std::vector<std::uint64_t> scratch_;  // marks for each level
};

}  // namespace planloom
