#pragma once

#include "web/figures/plan_figure.hpp"
#include "web/shell/shell.hpp"

// The way from one feature to another.
namespace planloom::web {

// What the tabs of the purpose with the most need, so that the header holds still from one to the next.
float least_tabs_width(const Ui& ui, const Shell& shell);
// A button for each purpose, or where there is no room one that opens the list of all views. They are cut off
// the row's left, and take at most `room`.
void take_purposes(Ui& ui, Box& row, Shell& shell, float room);
// The tabs of the current purpose, as many as fit.
void draw_view_tabs(Ui& ui, const Box& row, Shell& shell);
// Every feature, under its purpose.
void draw_view_menu(Ui& ui, Box& column, Shell& shell);

}  // namespace planloom::web
