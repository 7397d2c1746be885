#pragma once

#include <memory>
#include <optional>

#include "core/search/stepper.hpp"

namespace planloom {

// The search at the moment it completes this plan. Where a family lays its grid or figure only one way
// round, it may be a turned or flipped copy. Nothing if the plan is not of the family.
std::optional<Stepper> trace(const std::shared_ptr<const Grammar>& grammar, const Plan& plan);

}  // namespace planloom
