#include <fmt/core.h>

#include "core/plan/numbers.hpp"
#include "web/view/frame.hpp"
#include "web/view/inspect_parts.hpp"
#include "web/view/look_panel.hpp"
#include "web/view/views.hpp"

namespace planloom::view {
namespace {

using ui::control_height;
using ui::Font;

void draw_grid_size(Ui& ui, Box& column, app::App& app) {
  app::Editor& editor = app.editor();
  for (const bool is_rows : {true, false}) {
    const Grid grid = editor.walls().grid;
    const std::string name = is_rows ? "Rows" : "Columns";
    const int most = max_cells / (is_rows ? grid.columns() : grid.rows());
    Box row = column.take_top(control_height, 4);
    const auto text = spinner(ui, row.take_right(ui::spinner_width),
                              {name, is_rows ? grid.rows() : grid.columns(), 1, most});
    ui.label(row, name, {.kind = ""});
    if (!text) continue;
    if (const auto side = parse_number(*text, 1, most)) {
      editor.load(editor.walls().resized(is_rows ? Grid::plane(*side, grid.columns())
                                                 : Grid::plane(grid.rows(), *side)));
    } else {
      app.notify(fmt::format("{} must be a whole number from 1 to {}.", name, most));
    }
  }
}

void draw_tools_panel(Ui& ui, Box& column, app::App& app) {
  app::Editor& editor = app.editor();
  const bool solid = app.shows_solid();
  if (solid) {
    draw_look_panel(ui, column, app.look, editor.walls().grid, true);
  } else {
    section_title(ui, column, "Draw");
    ui.text(column, "Click a grid line to add or remove a wall, or drag along it.",
            {.ink = ui.theme.muted, .gap = 8});
  }
  const auto pressed = button_row(ui, column.take_top(control_height, 8),
                                  {{.name = "Undo", .enabled = editor.can_undo()},
                                   {.name = "Redo", .enabled = editor.can_redo()},
                                   {.name = solid ? "New flat plan" : "Clear", .id = "clear"}});
  if (pressed == 0) editor.undo();
  if (pressed == 1) editor.redo();
  if (pressed == 2) editor.load(Walls::none(solid ? Grid::plane(3, 4) : editor.walls().grid));
  if (!app.shows_solid()) draw_grid_size(ui, column, app);
  column.take_top(12);

  section_title(ui, column, "Type or paste");
  ui.text(column, "One row a line, with any label for each room. For boxes, put // between layers.",
          {.ink = ui.theme.muted, .gap = 6});
  if (const auto text = text_area(ui, column.take_top(112, 6), "Plan as text", editor.text()))
    editor.type(*text);
  ui.user_text(column, editor.text_fault(), {.gap = 6, .kind = "alert"});
  if (button(ui, column.take_top(control_height, 16), {.name = "Open a file"}))
    app.requests.push_back({"open-file"});

  section_title(ui, column, "Compare");
  ui.text(column, "Hold this plan, then draw, type or pick a second.", {.ink = ui.theme.muted, .gap = 6});
  if (button(ui, column.take_top(control_height),
             {.name = "Hold for comparing", .enabled = editor.reading().valid()})) {
    editor.hold(editor.reading().plan);
  }
  column.take_top(16);
  section_title(ui, column, "At random", app.query().family().title);
  draw_total(ui, column, app);
}

}  // namespace

void draw_inspect(Ui& ui, Box area, app::App& app) {
  draw_with_panes(
      ui, area, app,
      {app.shows_solid() ? "View" : "Draw", [&](Box& column) { draw_tools_panel(ui, column, app); }},
      {"Facts", [&](Box& column) { draw_facts_panel(ui, column, app); }},
      [&](Box centre) { draw_stage_region(ui, centre, [&] { draw_inspect_stage(ui, centre, app); }); });
}

}  // namespace planloom::view
