#include <fmt/core.h>

#include "core/plan/numbers.hpp"
#include "web/app/exports.hpp"
#include "web/ui/widgets.hpp"
#include "web/view/dialogs.hpp"

namespace planloom::view {
namespace {

using ui::Font;
using Formats = std::vector<std::string>;

void draw_export_heading(Ui& ui, Box& column, std::string_view title, std::string_view note) {
  ui.text(column, title, {.font = Font::strong});
  ui.text(column, note, {.font = Font::small, .ink = ui.theme.muted, .gap = 6});
}

void draw_formats(Ui& ui, Box& column, app::App& app, std::string_view subject, const Formats& formats,
                  void (*save)(app::App&, std::string_view)) {
  std::vector<ui::Button> buttons;
  for (std::string name : formats) {
    for (char& letter : name) letter = static_cast<char>(letter - 'a' + 'A');
    if (name == "GEOJSON") name = "GeoJSON";
    buttons.push_back({.name = fmt::format("Save {} as {}", subject, name), .text = name});
  }
  if (const auto pressed = button_row(ui, column.take_top(ui::control_height, 16), buttons))
    save(app, formats[*pressed]);
}

std::string share_of(std::uint32_t shown, std::uint32_t most) {
  if (shown <= most) return fmt::format("The {} that the gallery shows.", counted(shown, "plan"));
  return fmt::format("The first {} of the {} plans shown. Filter them to choose which.", with_commas(most),
                     with_commas(shown));
}

}  // namespace

void draw_exports(Ui& ui, Box& column, app::App& app) {
  if (app.view() == View::estimate) {
    const auto save = [](app::App& of, std::string_view format) { of.survey().export_as(format); };
    draw_export_heading(ui, column, "This layout", "DXF and GeoJSON are in the building's own coordinates.");
    draw_formats(ui, column, app, "the layout", {"svg", "dxf", "geojson"}, save);
    draw_export_heading(ui, column, "The building",
                        "Its outside, as a file that can be edited and opened again.");
    draw_formats(ui, column, app, "the building", {"json"}, save);
    column.take_top(-16);
    return;
  }
  if (app.view() == View::grammars) {
    draw_export_heading(ui, column, "This design", "The grammar's text is in the editor, and in its link.");
    draw_formats(ui, column, app, "the design",
                 app.shows_solid() ? Formats{"svg", "png", "obj"} : Formats{"svg", "png"},
                 [](app::App& of, std::string_view format) { of.workbench().export_as(format); });
    column.take_top(-16);
    return;
  }
  if (const std::optional<Plan> plan = app.plan_to_share()) {
    const bool solid = is_solid(plan->grid);
    draw_thumbnail(ui, {column.right() - 70, column.y, 70, 34}, *plan, Appearance::rooms);
    draw_export_heading(
        ui, column, "This plan",
        solid ? "OBJ and STL have one closed solid for each box." : "In DXF each room is a closed polyline.");
    draw_formats(ui, column, app, "the plan",
                 solid ? Formats{"svg", "png", "obj", "stl"} : Formats{"svg", "png", "dxf"},
                 app::export_plan);
  }
  if (app.view() == View::gallery) {
    draw_export_heading(ui, column, "Contact sheet",
                        share_of(app.gallery().shown(), app::most_plans_on_a_sheet));
    const bool solid = app.playback().stepper().grammar().appearance == Appearance::boxes;
    draw_formats(ui, column, app, "the sheet", solid ? Formats{"svg", "png"} : Formats{"svg", "png", "dxf"},
                 app::export_sheet);
    draw_export_heading(ui, column, "List", share_of(app.gallery().shown(), app::most_plans_in_a_list));
    draw_formats(ui, column, app, "the list", {"csv", "json"}, app::export_list);
  } else {
    draw_export_heading(ui, column, "Contact sheet or list",
                        "These are made from the plans that the gallery shows.");
    if (button(ui, column.take_top(ui::control_height, 16), {.name = "Go to the gallery"}))
      app.go_to(View::gallery);
  }
  if (app.view() == View::watch || app.view() == View::race) {
    draw_export_heading(
        ui, column, "Animation",
        "Plays from here and records the stage as WebM, until you stop it or the search ends.");
    if (button(ui, column.take_top(ui::control_height, 16), {.name = "Record a video"})) app.record(true);
  }
  column.take_top(-16);
}

}  // namespace planloom::view
