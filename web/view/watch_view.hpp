#pragma once

#include "web/app/app.hpp"
#include "web/view/plan_figure.hpp"

namespace planloom::view {

// Lays out the stage, the panels and the transport for the space there is.
void draw_watch(Ui& ui, Box area, app::App& app);

}  // namespace planloom::view
