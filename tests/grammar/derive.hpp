#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "core/grammar/interpreter.hpp"
#include "tests/support/support.hpp"

namespace planloom::test {

inline Outcome derive(const std::string& source, const std::string& options = "") {
  return run(words("derive - " + options), source);
}

inline size_t matches_at_start(const std::string& source) {
  grammar::Interpreter interpreter(source);
  const std::unique_ptr<grammar::Design> design = interpreter.start(1);
  return interpreter.matches(interpreter.search(*design)).size();
}

inline std::vector<nlohmann::json> json_lines(const std::string& text) {
  std::vector<nlohmann::json> lines;
  for (size_t first = 0; first < text.size(); first = text.find('\n', first) + 1)
    lines.push_back(nlohmann::json::parse(text.substr(first, text.find('\n', first) - first)));
  return lines;
}

}  // namespace planloom::test
