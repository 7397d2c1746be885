#pragma once

#include "web/app/app.hpp"
#include "web/view/plan_figure.hpp"

namespace planloom::view {

// The scrolling sheet. Only the plans in sight are unpacked and drawn.
void draw_gallery_sheet(Ui& ui, const Box& area, app::App& app);

}  // namespace planloom::view
