#pragma once

#include "web/figures/plan_figure.hpp"
#include "web/shell/shell.hpp"

namespace planloom::web {

// The whole screen: the header, the current view, and whatever lies over them.
void draw_screen(Ui& ui, const Box& screen, Shell& shell);

}  // namespace planloom::web
