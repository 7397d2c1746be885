#pragma once

#include "web/figures/plan_figure.hpp"

// The user's hold on how a packing is shown.
namespace planloom::web {

// The mode, and sliders to explode, cut and turn. `grid` sets the range of the cuts.
void draw_look_panel(Ui& ui, Box& column, SolidLook& look, const Grid& grid, bool offers_pair);

// Dragging orbits, and pinching zooms. Returns the area as zoomed.
Box steered(Ui& ui, const Box& area, SolidLook& look);

}  // namespace planloom::web
