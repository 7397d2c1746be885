#pragma once

#include "web/figures/plan_figure.hpp"
#include "web/shell/shell.hpp"

namespace planloom::web {

// Takes the bar with the name, the views and the tools off the top of the area.
void take_header(Ui& ui, Box& area, Shell& shell);
// The tools that do not fit in a narrow header.
void draw_menu(Ui& ui, Box& column, Shell& shell);

}  // namespace planloom::web
