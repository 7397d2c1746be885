#pragma once

#include <string>
#include <vector>

#include "core/family/family.hpp"
#include "core/search/enumerate.hpp"

namespace planloom::cli {

// Reads "FAMILY --option value --flag …" by the family's own descriptor. Throws InputError.
Query parse_query(const std::vector<std::string>& arguments);

// "I/N". Throws InputError.
Shard parse_shard(std::string_view text);

}  // namespace planloom::cli
