#pragma once

#include "core/format/drawing.hpp"

namespace planloom {

// An exploded view of a packing from above, with its slices side by side. `labels` may be empty, for none.
Drawing axonometric(const Plan& plan, const std::vector<std::string>& labels);

}  // namespace planloom
