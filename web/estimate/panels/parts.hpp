#pragma once

#include "web/estimate/estimate.hpp"
#include "web/figures/picture_figure.hpp"

// The parts of the Estimate view.
namespace planloom::web::estimate {

// The stage on which the outside is drawn and changed.
void draw_outside_stage(Ui& ui, Box area, Estimate& estimate);
void draw_building_panel(Ui& ui, Box& column, Estimate& estimate);
void draw_building_picker(Ui& ui, Box& column, Estimate& estimate);
void draw_constraints_panel(Ui& ui, Box& column, Estimate& estimate);

}  // namespace planloom::web::estimate
