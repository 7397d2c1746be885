#pragma once

#include "web/figures/plan_figure.hpp"
#include "web/shell/shell.hpp"

// The user's hold on the shared query. Those that take `column` cut what they need off its top.
namespace planloom::web {

// The families, and the chosen one's options.
void draw_family_panel(Ui& ui, Box& column, Shell& shell);
// The options alone.
void draw_family_options(Ui& ui, Box& column, Shell& shell);
// The families that come as files.
void draw_more_families(Ui& ui, Box& column, Shell& shell);
// The query's exact total, and the button that draws one of its plans.
void draw_total(Ui& ui, Box& column, Shell& shell);
void draw_family_and_total(Ui& ui, Box& column, Shell& shell);
// Cells to click, under an outline option that is set.
void draw_outline_editor(Ui& ui, Box& column, Shell& shell, const Query& query);
void take_surprise_progress(Ui& ui, Box& area, Shell& shell);

}  // namespace planloom::web
