#pragma once

#include "core/count/window/sieve.hpp"
#include "core/count/window/strand.hpp"
#include "core/plan/place.hpp"

namespace planloom {

// The plans of one blueprint that have some facts, in the lister's order, a stretch at a time.
class Section {
 public:
  static constexpr size_t stretch_plans = 10'000;

  struct Wanted {
    std::optional<int> rooms;
    std::optional<unsigned> kind;
    std::optional<std::uint16_t> group;
  };
  struct Stretch {
    std::vector<std::uint64_t> keys;
    bool is_exact = true;  // or else it begins only near its place
  };

  // Stretches among the first `counted` plans are found by counting up to them. Throws OutOfReach.
  Section(const Blueprint& blueprint, const Wanted& wanted, Place plans, Place counted);

  // The same, whatever has been asked for before.
  Stretch stretch(Place number);

 private:
  using Words = std::vector<std::uint64_t>;
  struct Source {
    Strand strand;
    std::uint64_t barred = 0;  // see Sieve
  };
  // How a walk deals with plans that do not pass.
  struct Patience {
    std::int64_t tries = INT64_MAX;
    bool leaps = false;
  };

  bool comes_before(Key one, Key other) const;
  void settle(Source& source, Patience& patience) const;
  Words walk(const Words& start, size_t plans, Patience& patience);
  bool count_up_to(size_t number);
  void top_up(Source& source, int level, std::vector<Strand::Path>& drawn, std::mt19937_64& random) const;
  Source& richest_source();
  Words key_near(Place place);

  Encoding encoding_;
  Sieve sieve_;
  Place plans_;
  Place counted_;
  std::vector<Variable> order_;
  std::vector<Source> sources_;
  std::vector<Words> starts_;  // of each stretch that has been counted, and of the next
  Patience counting_;
};

}  // namespace planloom
