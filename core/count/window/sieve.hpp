#pragma once

#include "core/count/subgroups.hpp"
#include "core/model/membership.hpp"

namespace planloom {

// What no strand can see to: that a plan is canonical, is outside a class, and has no further symmetry.
class Sieve {
 public:
  // `kind` is as in Facts.
  Sieve(Blueprint blueprint, const Encoding& encoding, unsigned kind);
  Sieve(const Sieve&) = delete;
  Sieve& operator=(const Sieve&) = delete;
  ~Sieve() = default;

  const Subgroups& subgroups() const { return subgroups_; }
  // `barred` has a bit for each symmetry that the plan must lack.
  bool passes(Key key, std::uint64_t barred) const;

 private:
  bool has_broken_line(Key key) const;
  bool is_fixed(Key key, int symmetry) const;

  Blueprint loose_;
  const Encoding& encoding_;
  unsigned kind_;
  Membership membership_;
  Subgroups subgroups_;
  std::vector<std::vector<Variable>> sources_;  // by symmetry
  std::vector<std::vector<Variable>> lines_;
  std::vector<std::array<Variable, 4>> crossings_;
};

}  // namespace planloom
