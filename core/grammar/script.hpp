#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/grammar/interpreter.hpp"

namespace planloom::grammar {

// One part of a derivation's choices, as docs/links.md describes them.
struct Move {
  std::optional<Match> match;  // chosen by hand; otherwise the steps are at random
  std::optional<int> steps;    // at random; to the end if not given
  std::vector<Vec> picks;
  bool asks = false;  // for further picks
};

using Script = std::vector<Move>;

// Throws InputError.
Script parse_script(std::string_view text);
std::string script_text(const Script& script);

}  // namespace planloom::grammar
