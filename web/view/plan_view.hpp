#pragma once

#include "web/app/app.hpp"
#include "web/view/plan_figure.hpp"

namespace planloom::view {

// The app's one plan, from a link or from the shelf.
void draw_single_plan(Ui& ui, Box area, app::App& app);

}  // namespace planloom::view
