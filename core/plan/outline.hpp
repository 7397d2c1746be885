#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/plan/symmetry.hpp"

// An outline is a blank plan whose cells outside are shaded.
namespace planloom {

// Reads "XXX/X.X/XXX": rows from the top, and "//" between layers. Throws InputError.
Plan parse_outline(std::string_view text);
// Of an outline, or of any plan's.
std::string outline_text(const Plan& plan);

// Without the rows, columns and layers round it that are all outside.
Plan trimmed_outline(const Plan& outline);
// The plan with only its shade left.
Plan pattern_of(Plan plan);
int free_cells(const Plan& plan);

// The turns and flips other than the identity that keep a pattern.
std::vector<Symmetry> pattern_symmetries(const Plan& pattern);

}  // namespace planloom
