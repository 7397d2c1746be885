#pragma once

#include "cli/solve_command.hpp"
#include "core/brief/brief.hpp"

namespace planloom::cli {

// The brief that the input and the options make together. A link may set `oriented`. Throws InputError.
brief::Brief brief_in(SolveOptions& options, const Console& console);

}  // namespace planloom::cli
