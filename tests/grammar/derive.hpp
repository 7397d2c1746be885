#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "tests/support/support.hpp"

namespace planloom::test {

inline Outcome derive(const std::string& source, const std::string& options = "") {
  return run(words("derive - " + options), source);
}

inline std::vector<nlohmann::json> json_lines(const std::string& text) {
  std::vector<nlohmann::json> lines;
  for (size_t first = 0; first < text.size(); first = text.find('\n', first) + 1)
    lines.push_back(nlohmann::json::parse(text.substr(first, text.find('\n', first) - first)));
  return lines;
}

}  // namespace planloom::test
