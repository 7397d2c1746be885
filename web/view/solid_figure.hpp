#pragma once

#include "core/plan/classes.hpp"
#include "web/view/solid_scene.hpp"

// draw_plan and its like, for three or more dimensions.
namespace planloom::view {

// Boxes, maximal planes or the cell graph, as the placement's look says.
SolidScene scene_of(const ui::Theme& theme, const Placement& placement, const PlanFigure& figure);
void draw_solid(Ui& ui, const Placement& placement, const PlanFigure& figure);
void draw_solid_numbers(Ui& ui, const Placement& placement, const PlanFigure& figure, Numbers numbers);

// The face between two cells, or a whole grid plane, seen through whatever is in front of it.
void mark_face(Ui& ui, const Placement& placement, Edge edge, ui::Ink ink);
void mark_solid_offences(Ui& ui, const Placement& placement, const Classes& classes);

}  // namespace planloom::view
