#pragma once

#include "core/solve/search.hpp"

namespace planloom::brief {

// Finds plans from all over a search that is too long to finish. It begins again in a new order after each
// plan, and when it has gone on too long without one.
class Scout {
 public:
  Scout(const Problem& problem, std::function<void(Laid)> take);
  Scout(const Scout&) = delete;
  Scout& operator=(const Scout&) = delete;
  ~Scout() = default;

  // One more try. Returns whether it found a plan. `goes_on` may end it early.
  bool look(const std::function<bool()>& goes_on = {});
  std::uint64_t work() const { return search_.work(); }

 private:
  std::function<void(Laid)> take_;
  std::function<bool()> goes_on_;
  Search search_;
  std::uint64_t tries_ = 0;
  std::uint64_t failures_ = 0;
  std::uint64_t last_step_ = 0;
  bool has_found_ = false;
};

}  // namespace planloom::brief
