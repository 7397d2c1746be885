#pragma once

#include <string>
#include <vector>

namespace planloom::test {

// Every combination of each family's options, on grids that the rules finish quickly.
std::vector<std::string> engine_queries();

}  // namespace planloom::test
