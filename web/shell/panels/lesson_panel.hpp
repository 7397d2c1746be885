#pragma once

#include "web/figures/plan_figure.hpp"
#include "web/shell/shell.hpp"

namespace planloom::web {

// Takes the panel of the lesson or tour that is being followed off the area.
void take_lesson_panel(Ui& ui, Box& area, Shell& shell);

}  // namespace planloom::web
