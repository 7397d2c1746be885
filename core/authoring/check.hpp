#pragma once

#include "core/format/check_report.hpp"
#include "core/search/enumerate.hpp"

namespace planloom::authoring {

// Compares the plans of a family with a target's. A run that `progress` cancels, or that takes more than
// `most_steps`, is reported as unfinished. Throws InputError.
CheckReport check(const Query& tried, const Query& target, const Progress& progress = {},
                  std::uint64_t most_steps = UINT64_MAX);

}  // namespace planloom::authoring
