#include "web/figures/cell_toggles.hpp"

#include <fmt/core.h>

namespace planloom::web {

std::optional<int> toggle_cells(Ui& ui, const Placement& placement, const Plan& plan,
                                std::string_view name_ending) {
  std::optional<int> pressed;
  const Grid& grid = plan.grid;
  for (int cell = 0; cell < grid.cells(); ++cell) {
    const std::string name =
        fmt::format("Cell in row {}, column {}{}", grid.rows() - grid.y(cell), grid.x(cell) + 1, name_ending);
    const Box box = Box::around(placement.centre(cell), placement.cell_size(), placement.cell_size());
    ui.paint.outline(box, ui.hovered(name) ? ui.theme.accent : ui.theme.muted.faded(0.35F), 0,
                     ui.hovered(name) ? 2 : 1);
    // One stop for Tab; the arrow keys go from cell to cell.
    ui.add({.kind = "cell",
            .id = name,
            .box = box,
            .text = name,
            .attributes = {{"aria-checked", plan.is_outside(cell) ? "false" : "true"},
                           {"tabindex", cell == 0 ? "0" : "-1"}}});
    if (ui.event(name)) pressed = cell;
  }
  return pressed;
}

}  // namespace planloom::web
