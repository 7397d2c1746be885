#pragma once

#include <string>

namespace planloom::test {

// Runs in a new folder, with planloom on PATH. Returns standard output and error together.
std::string in_bash(const std::string& script);

}  // namespace planloom::test
