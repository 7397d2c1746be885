#pragma once

#include <string>
#include <vector>

#include "cli/console.hpp"

namespace planloom::cli {

// Runs one command and returns its exit status: 0, 2 for bad input, or 1 if memory ran out or output could
// not be written.
int run(std::vector<std::string> arguments, const Console& console);

}  // namespace planloom::cli
