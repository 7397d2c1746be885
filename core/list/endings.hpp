#pragma once

#include <memory>

#include "core/list/forks.hpp"

namespace planloom {

// The marks of every path from one fork to the end. Keys lie in rows, and margins in columns.
struct Ending {
  size_t rows = 0;
  std::uint64_t* most = nullptr;  // of each margin, laid out as marks are
  std::uint64_t* least = nullptr;
  std::uint64_t* keys = nullptr;
  std::uint64_t* margins = nullptr;

  std::uint64_t* column(size_t margin) const { return margins + margin * rows; }
};

// Many beginnings share each fork, so its ending is written out once and then only read.
class Endings {
 public:
  static constexpr int longest = 2048;
  // This many words may be read past a column or the last key.
  static constexpr size_t slack = 16;

  Endings(const Course& course, const Forks& forks);

  // The length up to which it pays to write out endings for the paths from `root`. `walkers` share the
  // beginnings, but each writes out its own endings.
  float best_length(std::uint32_t root, float at_most, int walkers) const;

  // Valid until the next call.
  Ending of(std::uint32_t fork) {
    if (fork >= places_.size() || places_[fork] == unwritten) prepare(fork);
    return written(fork);
  }

 private:
  static constexpr std::uint32_t unwritten = ~0U;

  size_t words_for(size_t rows) const { return 2 * stride_ + rows * (key_words_ + margins_); }
  Ending written(std::uint32_t fork) const {
    const auto rows = static_cast<size_t>(static_cast<std::int32_t>(forks_[fork].paths));
    std::uint64_t* const most = store_.get() + places_[fork];
    return {rows, most, most + stride_, most + 2 * stride_, most + 2 * stride_ + rows * key_words_};
  }
  [[gnu::noinline]] void prepare(std::uint32_t fork);
  bool write(std::uint32_t fork);
  void join(std::uint32_t fork);

  const Forks& forks_;
  size_t stride_;
  size_t key_words_;
  size_t margins_;
  std::vector<std::uint32_t> places_;
  // Left as it comes, so that only the pages in use take memory.
  std::unique_ptr<std::uint64_t[]> store_;  // NOLINT(*-avoid-c-arrays)
  size_t used_ = 0;
};

}  // namespace planloom
