#pragma once

#include <string>

namespace planloom::cli {

// Each family with its options and their limits.
std::string family_help();
std::string grammar_help();

}  // namespace planloom::cli
