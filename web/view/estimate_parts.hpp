#pragma once

#include "web/app/app.hpp"
#include "web/view/picture_figure.hpp"

// The parts of the Estimate view.
namespace planloom::view {

// The stage on which the outside is drawn and changed.
void draw_outside_stage(Ui& ui, Box area, app::Survey& survey);
void draw_building_panel(Ui& ui, Box& column, app::App& app);
void draw_constraints_panel(Ui& ui, Box& column, app::Survey& survey);

}  // namespace planloom::view
