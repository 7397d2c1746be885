#pragma once

#include "web/app/app.hpp"
#include "web/view/plan_figure.hpp"

// The parts of the Inspect view, one a file.
namespace planloom::view {

// The plan, with whatever is wrong with it marked, and the plan that it is compared with.
void draw_inspect_stage(Ui& ui, Box area, app::App& app);
// Turns clicks, drags and keys on a drawn plan into changes of its walls.
void edit_walls(Ui& ui, const Placement& placement, const Box& stage, app::Editor& editor);
void draw_facts_panel(Ui& ui, Box& column, app::App& app);
// Rooms as discs at their centres, joined where they share a wall.
void draw_adjacency(Ui& ui, const Placement& placement, const Plan& plan, const Inspection& inspection);

}  // namespace planloom::view
