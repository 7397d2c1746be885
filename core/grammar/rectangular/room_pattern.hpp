#pragma once

#include "core/grammar/rectangular/layout.hpp"

// Matching as in section 6.2 of the paper: by a room's name, and then by the labels on its corners.
namespace planloom::grammar::rectangular {

Pattern room_pattern(const Value& rule);
// As bits, for Framework::indifference.
unsigned transformations_of(const Value& rule);
// All rooms if there are no names.
std::vector<int> rooms_named(const Layout& layout, const std::vector<std::string>& names);

}  // namespace planloom::grammar::rectangular
