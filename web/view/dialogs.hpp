#pragma once

#include "web/app/app.hpp"
#include "web/view/plan_figure.hpp"

namespace planloom::view {

// The app's open dialog, if it has one, over a dimmed screen.
void draw_dialog(Ui& ui, const Box& screen, app::App& app);

// The contents of the larger dialogs, one a file.
void draw_grammar_picker(Ui& ui, Box& column, app::App& app);
void draw_building_picker(Ui& ui, Box& column, app::App& app);
void draw_share(Ui& ui, Box& column, app::App& app);
void draw_exports(Ui& ui, Box& column, app::App& app);
void draw_tour_editor(Ui& ui, Box& column, app::App& app);

}  // namespace planloom::view
