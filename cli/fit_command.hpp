#pragma once

#include <string>
#include <vector>

#include "cli/console.hpp"

namespace planloom::cli {

struct FitOptions {
  std::vector<std::string> inputs;  // building files that have their truth
  std::string style;                // to begin from, as a file or as JSON
  bool baseline = false;
};

void fit_style(const FitOptions& options, const Console& console);

}  // namespace planloom::cli
