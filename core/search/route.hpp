#pragma once

#include <memory>
#include <vector>

#include "core/search/stepper.hpp"

namespace planloom {

// The steps that build one plan and judge it, without the branches that lead elsewhere.
// Empty if the grammar does not build the plan.
std::vector<Stepper> route_to(const std::shared_ptr<const Grammar>& grammar, const Plan& plan);

}  // namespace planloom
