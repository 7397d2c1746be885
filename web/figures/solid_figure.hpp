#pragma once

#include "core/plan/classes.hpp"
#include "web/figures/plan_figure.hpp"

// draw_plan and its like, for three or more dimensions.
namespace planloom::web {

void draw_solid(Ui& ui, const Placement& placement, const PlanFigure& figure);
void draw_solid_numbers(Ui& ui, const Placement& placement, const PlanFigure& figure, Numbers numbers);

// Marks are seen through whatever is in front of them.
void mark_face(Ui& ui, const Placement& placement, Edge edge, ui::Ink ink);
void mark_solid_offences(Ui& ui, const Placement& placement, const Classes& classes);

}  // namespace planloom::web
