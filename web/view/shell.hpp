#pragma once

#include "web/app/app.hpp"
#include "web/view/plan_figure.hpp"

namespace planloom::view {

// The whole screen: the header, the current view, and whatever lies over them.
void draw_shell(Ui& ui, const Box& screen, app::App& app);

}  // namespace planloom::view
