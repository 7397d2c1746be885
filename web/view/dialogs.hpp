#pragma once

#include "web/app/app.hpp"
#include "web/view/plan_figure.hpp"

namespace planloom::view {

// The app's open dialog, if it has one, over a dimmed screen.
void draw_dialog(Ui& ui, const Box& screen, app::App& app);

}  // namespace planloom::view
