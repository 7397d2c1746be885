#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "cli/console.hpp"
#include "core/estimate/style.hpp"

namespace planloom::cli {

struct EstimateOptions {
  std::string input;  // a file, an example's name, a link, or - for standard input
  std::string style;  // a built-in name or a file
  std::string street;
  std::string without;
  std::optional<std::uint64_t> candidate;
  bool baseline = false;
  std::string format = "json";
  std::string units;
  std::string grammar;  // a built-in name or a file
  std::vector<std::string> needs;
  bool ceiling = false;
};

// A built-in name, a file, or its JSON. Throws InputError.
estimate::Style style_in(const std::string& argument, const Console& console);
void estimate_buildings(const EstimateOptions& given, const Console& console);

}  // namespace planloom::cli
