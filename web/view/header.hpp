#pragma once

#include "web/app/app.hpp"
#include "web/view/plan_figure.hpp"

namespace planloom::view {

// Takes the bar with the name, the views and the tools off the top of the area.
void take_header(Ui& ui, Box& area, app::App& app);
// The tools that do not fit in a narrow header.
void draw_menu(Ui& ui, Box& column, app::App& app);
void draw_view_menu(Ui& ui, Box& column, app::App& app);

}  // namespace planloom::view
