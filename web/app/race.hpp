#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/format/link.hpp"
#include "core/search/stepper.hpp"

namespace planloom::app {

// The same C4 plans by necklace threading and by rows with a filter, step for step.
class Race {
 public:
  struct Runner {
    Stepper stepper;
    std::uint64_t steps = 0;
    std::uint64_t finished_plans = 0;
    std::vector<Plan> first_kept;  // a few, to show at the end

    bool done() const { return stepper.phase() == Phase::done; }
  };

  // Throws InputError unless the link's family, if it names one, is c4.
  explicit Race(const Link& link);

  void toggle_play();
  void restart();
  void run_to_end();
  void tick(double seconds);
  void work();
  bool has_work() const { return !done() && (steps() < target_ || (playing_ && speed == flat_out)); }

  const Query& query() const { return query_; }
  // Necklaces, then rows.
  const std::array<Runner, 2>& runners() const { return runners_; }
  bool playing() const { return !done() && (playing_ || steps() < target_); }
  bool done() const { return runners_[0].done() && runners_[1].done(); }
  Link link() const;

  int speed;

 private:
  std::uint64_t steps() const { return std::max(runners_[0].steps, runners_[1].steps); }
  void advance(std::uint64_t count);

  Query query_;
  std::array<Runner, 2> runners_;
  bool playing_;
  std::uint64_t target_;  // steps to catch up on at once
  double steps_due_ = 0;
};

}  // namespace planloom::app
