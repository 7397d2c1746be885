#pragma once

#include <cstdint>

#include "core/family/grammar.hpp"

namespace planloom {

// In Lua instructions, which take as long.
inline constexpr std::uint64_t effort_of_a_step = 20;

// So many steps of a search, or fewer if a family's predicates are slow.
class Slice {
 public:
  Slice(const Grammar& grammar, std::uint64_t steps)
      : grammar_(grammar), left_(steps), most_effort_(grammar.effort() + steps * effort_of_a_step) {}

  bool take_step() {
    if (left_ == 0 || (grammar_.finder && grammar_.effort() > most_effort_)) return false;
    --left_;
    return true;
  }

 private:
  const Grammar& grammar_;
  std::uint64_t left_;
  std::uint64_t most_effort_;
};

}  // namespace planloom
