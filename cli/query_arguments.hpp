#pragma once

#include <string>
#include <vector>

#include "core/family/family.hpp"

namespace planloom::cli {

// Reads "FAMILY --option value --flag …" by the family's own descriptor. Throws InputError.
Query parse_query(const std::vector<std::string>& arguments);

}  // namespace planloom::cli
