#include "core/search/trace.hpp"

namespace planloom {

std::optional<Stepper> trace(const std::shared_ptr<const Grammar>& grammar, const Plan& plan) {
  for (const Symmetry& symmetry : {identity, flip_top_bottom, quarter_turn}) {
    if (auto stepper = Stepper::at(grammar, {Phase::complete, transformed(plan, symmetry)})) return stepper;
  }
  return std::nullopt;
}

}  // namespace planloom
