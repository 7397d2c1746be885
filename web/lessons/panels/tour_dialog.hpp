#pragma once

#include "web/figures/plan_figure.hpp"
#include "web/lessons/lessons.hpp"

namespace planloom::web::lessons {

void draw_tour_editor(Ui& ui, Box& column, Lessons& lessons);

}  // namespace planloom::web::lessons
