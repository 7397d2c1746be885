#pragma once

#include "web/figures/plan_figure.hpp"
#include "web/shell/shell.hpp"

namespace planloom::web {

// The open dialog, if there is one, over a dimmed screen.
void draw_dialog(Ui& ui, const Box& screen, Shell& shell);

// The contents of the larger dialogs, one a file.
void draw_share(Ui& ui, Box& column, Shell& shell);
void draw_exports(Ui& ui, Box& column, Shell& shell);

}  // namespace planloom::web
