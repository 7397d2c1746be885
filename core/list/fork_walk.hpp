#pragma once

#include "core/list/sifter.hpp"

namespace planloom {

// Goes down the forks as far as those that have endings, and sifts each.
class ForkWalk {
 public:
  ForkWalk(const Course& course, const Forks& forks, Sifter& sifter);

  // For the paths from `root` and no others. With a dealer, whole forks of at most `piece` paths are dealt.
  void fit_to(std::uint32_t root, int walkers, Dealer* dealer, float piece);
  // From a beginning with these marks.
  void start(const std::uint64_t* marks, Forks::Arc arc);

  bool done() const { return depth_ == 0; }
  double paths_passed() const { return passed_; }
  // Until the sifter has a batch, or for a short while.
  void go_on();

 private:
  struct Turning {
    const Forks::Arc* next = nullptr;
    const Forks::Arc* end = nullptr;
    bool is_dealt = false;
  };

  template <Vectors Kind>
  void walk();

  const Course& course_;
  const Forks& forks_;
  Sifter& sifter_;
  Endings endings_;
  float ending_length_;
  Dealer* dealer_ = nullptr;
  float piece_ = 0;

  Forks::Arc first_;
  std::vector<Turning> path_;
  size_t depth_ = 0;
  std::vector<std::uint64_t> marks_;  // of each turning, and of the fork below the last
  double passed_ = 0;
};

}  // namespace planloom
