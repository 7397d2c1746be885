#pragma once

#include "web/figures/plan_figure.hpp"
#include "web/gallery/gallery.hpp"

namespace planloom::web::gallery {

// The scrolling sheet. Only the plans in sight are unpacked and drawn.
void draw_contact_sheet(Ui& ui, const Box& area, Gallery& gallery);

}  // namespace planloom::web::gallery
