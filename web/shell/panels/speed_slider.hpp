#pragma once

#include "web/figures/plan_figure.hpp"

namespace planloom::web {

// A slider's name and value, above it.
void write_reading(Ui& ui, const Box& slider, std::string_view name, const std::string& reading);
// Returns the speed that the user has just chosen.
std::optional<int> draw_speed(Ui& ui, const Box& box, int speed);

}  // namespace planloom::web
