#include "web/view/plan_view.hpp"

#include <fmt/core.h>

#include "core/plan/numbers.hpp"
#include "web/ui/widgets.hpp"

namespace planloom::view {

void draw_single_plan(Ui& ui, Box area, app::App& app) {
  const Plan plan = app.plan().value_or(Plan{});
  const PlanFigure figure{plan, app.playback().stepper().grammar().appearance};
  const SymmetryGroup& group = symmetry_group(plan);
  area = area.inset(20, 12);
  const Box action = Box::around(area.take_bottom(ui::control_height, 6).centre(), 220, ui::control_height);
  Box caption = area.take_bottom(48, 20);
  area.take_top(20);
  const Placement placement = Placement::fit(ui.paint, plan.grid, area);
  ui.picture(area, describe_plan(plan));
  draw_plan(ui, placement, figure);
  draw_symmetries(ui, placement, plan);
  draw_numbers(ui, placement, figure, Numbers::room_centres);
  ui.text(caption,
          fmt::format("{} on a {} grid, with {} ({}).", counted(room_count(plan), "room"),
                      to_string(plan.grid, "×"), group.meaning, group.name),
          {.font = ui::Font::prose, .align = ui::Align::centre});
  if (button(ui, action, {.name = "Find it in the search"})) app.watch_plan_being_made();
}

}  // namespace planloom::view
