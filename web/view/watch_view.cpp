#include "web/view/watch_view.hpp"

#include <fmt/core.h>

#include "core/plan/numbers.hpp"
#include "web/ui/widgets.hpp"
#include "web/view/frame.hpp"
#include "web/view/panels.hpp"
#include "web/view/plan_view.hpp"
#include "web/view/shelf_view.hpp"
#include "web/view/stage.hpp"

namespace planloom::view {
namespace {

void draw_step_panel(Ui& ui, Box& column, const app::App& app) {
  const app::Playback& playback = app.playback();
  const Moment& moment = playback.moment();
  // At speed the panels would only flicker.
  if (moment.stitch == nullptr || playback.hurrying() || app.plan()) {
    draw_guide_panel(ui, column, playback);
  } else if (has_whole_plan(moment.phase)) {
    draw_isomorph_panel(ui, column, moment);
  } else {
    draw_rule_panel(ui, column, moment);
  }
}

std::optional<Flight> draw_centre(Ui& ui, const Box& area, app::App& app) {
  std::optional<Flight> flight;
  ui.group("region", "Stage", area, [&] {
    ui.paint.clip(area);
    if (app.plan()) {
      draw_single_plan(ui, area, app);
    } else {
      flight = draw_stage(ui, area, app);
    }
    ui.paint.unclip();
  });
  return flight;
}

void draw_wide(Ui& ui, Box area, app::App& app) {
  Box shelf = take_panel(ui, area, Side::bottom, area.height > 700 ? 104 : 92);
  const Box transport = take_panel(ui, area, Side::bottom, transport_height(area.width));
  const Box left = take_panel(ui, area, Side::left, 256);
  const Box right = take_panel(ui, area, Side::right, area.width > 1000 ? 350 : 316);
  const Box tally = take_panel(ui, shelf, Side::left, left.width);
  const Box tree = take_panel(ui, shelf, Side::right, right.width);

  ui.scroll("Query", left, 16, [&](Box& column) { draw_query_panel(ui, column, app); });
  const std::optional<Flight> flight = draw_centre(ui, area, app);
  ui.scroll("This step", right, 16, [&](Box& column) { draw_step_panel(ui, column, app); });
  draw_transport(ui, transport, app);
  ui.group("region", "Tally", tally,
           [&] { draw_tally(ui, tally.inset(16, (tally.height - tally_height) / 2), app.playback()); });
  ui.group("region", "Search tree", tree,
           [&] { draw_tree_panel(ui, tree.inset(16, 5), app.playback().moment()); });
  ui.group("region", "Shelf", shelf, [&] { draw_shelf(ui, shelf.inset(10, 6), app, flight); });
}

// The panels share one sheet, with tabs.
void draw_sheet(Ui& ui, Box sheet, app::App& app) {
  const std::string kept = fmt::format("Kept {}", with_commas(app.playback().stepper().tally().found));
  const int tab =
      draw_tabs(ui, sheet,
                {{.name = "This step"}, {.name = "Family"}, {.name = "Kept", .text = kept}, {.name = "Tree"}},
                app.sheet_tab);
  ui.scroll(fmt::format("Sheet {}", tab + 1), sheet, 16, [&](Box& column) {
    if (tab == 0) draw_step_panel(ui, column, app);
    if (tab == 1) draw_query_panel(ui, column, app);
    if (tab == 2) {
      draw_tally(ui, column.take_top(tally_height, 10), app.playback());
      draw_shelf_sheet(ui, column, app);
    }
    if (tab == 3) draw_tree_panel(ui, column.take_top(tree_height), app.playback().moment());
  });
}

void draw_compact(Ui& ui, Box area, app::App& app) {
  const bool upright = area.height > area.width;
  const float transport_size = transport_height(area.width);
  Box transport;
  Box sheet;
  if (upright) {
    const float stage = std::min(area.width + 20, (area.height - transport_size) * 0.6F);
    sheet = take_panel(ui, area, Side::bottom, area.height - stage - transport_size);
    transport = take_panel(ui, area, Side::bottom, transport_size);
  } else {
    transport = take_panel(ui, area, Side::bottom, transport_size);
    sheet = take_panel(ui, area, Side::right, std::min(340.F, area.width * 0.45F));
  }
  draw_centre(ui, area, app);
  draw_transport(ui, transport, app);
  draw_sheet(ui, sheet, app);
}

}  // namespace

void draw_watch(Ui& ui, Box area, app::App& app) {
  is_wide(area) ? draw_wide(ui, area, app) : draw_compact(ui, area, app);
}

}  // namespace planloom::view
