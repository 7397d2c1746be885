#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/plan/symmetry.hpp"

namespace planloom {

struct SymmetryWords {
  std::string id;    // in links
  std::string name;  // "half turn"
  std::string done;  // "turned half way round"
};

SymmetryWords describe(const Symmetry& symmetry, int dimensions);
std::optional<Symmetry> parse_symmetry(std::string_view id, int dimensions);

}  // namespace planloom
