#pragma once

#include <optional>
#include <string_view>

#include "web/figures/plan_figure.hpp"

namespace planloom::web {

// Makes each cell of a plane plan a checkbox, which is off outside its outline. Returns the one pressed.
std::optional<int> toggle_cells(Ui& ui, const Placement& placement, const Plan& plan,
                                std::string_view name_ending = {});

}  // namespace planloom::web
