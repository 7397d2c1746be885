#pragma once

#include "web/engine/errands.hpp"

// What the page asks of the module for grammars and estimates.
namespace planloom::studio {

//   derive  for the link in the first line of `input`, the parts of grammar_sheets.hpp whose letters are in
//           the second
//   estimate  see estimate_errand.hpp
// Throws InputError.
void run_errand(std::string_view name, const std::string& input, const engine::Reply& reply);

}  // namespace planloom::studio
