#pragma once

#include <optional>
#include <vector>

#include "core/count/count.hpp"
#include "core/search/enumerate.hpp"

namespace planloom {

// The different plans of one blueprint.
struct Subtotal {
  Grid grid;
  std::vector<Count> by_rooms;  // one entry if rooms were not counted

  Count total() const;
};

// The method `sweep`: counts without listing, for each of blueprints_of(query, Figures::by_widths).
// Nothing if it was cancelled. Throws OutOfReach.
std::optional<std::vector<Subtotal>> sweep(const Query& query, bool by_rooms = false,
                                           const Progress& progress = {});

Count total_of(const std::vector<Subtotal>& subtotals);

}  // namespace planloom
