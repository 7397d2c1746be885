#pragma once

#include <span>

#include "core/estimate/building.hpp"
#include "web/studio/estimate_sheets.hpp"

namespace planloom::studio {

// Changes one storey of a building. Numbers are whole, with lengths in millimetres:
//   add FEATURE X Y,  move FEATURE INDEX X Y,  remove FEATURE INDEX,  outline X Y X Y …,  street BEARING,
//   storeys COUNT
// Returns false for any other verb. Throws InputError if the result would be no building.
bool edit_building(estimate::Record& record, size_t level, std::string_view verb,
                   std::span<const int> numbers);

std::vector<Outside::Handle> handles_of(const estimate::Building& building, size_t level);

}  // namespace planloom::studio
