#pragma once

#include "web/app/playback.hpp"
#include "web/view/plan_figure.hpp"

namespace planloom::view {

// The thread and its numbered beads, drawn as far as the search has come.
void draw_thread(Ui& ui, const Placement& placement, const app::Transition& transition);

}  // namespace planloom::view
