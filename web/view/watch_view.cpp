#include "core/plan/numbers.hpp"
#include "web/view/frame.hpp"
#include "web/view/look_panel.hpp"
#include "web/view/panels.hpp"
#include "web/view/shelf_view.hpp"
#include "web/view/stage.hpp"
#include "web/view/views.hpp"

namespace planloom::view {
namespace {

std::optional<Flight> draw_watch_stage(Ui& ui, const Box& area, app::App& app) {
  std::optional<Flight> flight;
  draw_stage_region(ui, area, [&] { flight = draw_stage(ui, area, app); });
  return flight;
}

void draw_tally_or_route_note(Ui& ui, const Box& area, app::App& app) {
  app.playback().target() ? draw_route_note(ui, area, app) : draw_tally(ui, area, app);
}

void draw_view_pane(Ui& ui, Box& column, app::App& app) {
  const Stepper& stepper = app.playback().stepper();
  const int starts = stepper.grammar().start_count;
  if (starts > 0)
    draw_look_panel(ui, column, app.look,
                    stepper.grammar().starting_pattern(std::min(stepper.start_index(), starts - 1)).grid,
                    false);
}

std::vector<Pane> setting_panes(Ui& ui, app::App& app) {
  std::vector<Pane> panes{{"Family", [&](Box& column) { draw_query_panel(ui, column, app); }}};
  if (app.shows_solid()) panes.push_back({"View", [&](Box& column) { draw_view_pane(ui, column, app); }});
  return panes;
}

void draw_wide(Ui& ui, Box area, app::App& app) {
  Box shelf = take_panel(ui, area, Side::bottom, area.height > 700 ? 104 : 92);
  const Box transport = take_panel(ui, area, Side::bottom, transport_height(area.width));
  const Box tally = take_panel(ui, shelf, Side::left, left_panel_width);
  const Box tree = take_panel(ui, shelf, Side::right, right_panel_width);

  // A lesson's panel stands in for the query's, but a solid's controls are still wanted.
  if (!app.course() || app.shows_solid())
    draw_sheet(ui, take_panel(ui, area, Side::left, left_panel_width), app, setting_panes(ui, app));
  const Box right = take_panel(ui, area, Side::right, right_panel_width);
  const std::optional<Flight> flight = draw_watch_stage(ui, area, app);
  ui.scroll("This step", right, 16, [&](Box& column) { draw_step_panel(ui, column, app); });
  draw_transport(ui, transport, app);
  ui.group("region", "Tally", tally,
           [&] { draw_tally_or_route_note(ui, tally.inset(16, (tally.height - tally_height) / 2), app); });
  ui.group("region", "Shelf", shelf, [&] {
    app.playback().target() ? draw_route(ui, shelf.inset(10, 6), app)
                            : draw_shelf(ui, shelf.inset(10, 6), app, flight);
  });
  ui.group("region", "Search tree", tree,
           [&] { draw_tree_panel(ui, tree.inset(16, 5), app.playback().moment()); });
}

std::vector<Pane> watch_panes(Ui& ui, app::App& app) {
  const Pane step{"This step", [&](Box& column) { draw_step_panel(ui, column, app); }};
  const auto draw_kept = [&](Box& column) {
    draw_tally_or_route_note(ui, column.take_top(tally_height, 10), app);
    app.playback().target() ? draw_route(ui, column.take_top(80), app) : draw_shelf_sheet(ui, column, app);
  };
  const std::uint64_t found = app.playback().stepper().tally().found;
  std::vector<Pane> panes = setting_panes(ui, app);
  panes.insert(panes.begin(), step);
  const bool shows_count = found < 100'000 && !app.shows_solid();
  panes.push_back(
      {"Kept", draw_kept,
       app.playback().target() ? "Route" : (shows_count ? "Kept " + with_commas(found) : "Kept")});
  panes.push_back({"Tree", [&](Box& column) {
                     draw_tree_panel(ui, column.take_top(tree_height), app.playback().moment());
                   }});
  return panes;
}

void draw_compact(Ui& ui, Box area, app::App& app) {
  const float transport_size = transport_height(area.width);
  const bool has_sheet = !is_bare(area, app);
  const bool upright = area.height - transport_size > area.width;
  const float stage_height = std::min(area.width + 20, (area.height - transport_size) * 0.62F);
  Box sheet;
  if (has_sheet && upright) sheet = take_sheet(ui, area, stage_height + transport_size);
  const Box transport = take_panel(ui, area, Side::bottom, transport_size);
  if (has_sheet && !upright) sheet = take_sheet(ui, area, stage_height);
  draw_watch_stage(ui, area, app);
  draw_transport(ui, transport, app);
  if (has_sheet) draw_sheet(ui, sheet, app, watch_panes(ui, app));
}

}  // namespace

void draw_step_panel(Ui& ui, Box& column, const app::App& app) {
  const app::Playback& playback = app.playback();
  const Moment& moment = playback.moment();
  // At speed the panels would only flicker.
  if (moment.stitch == nullptr || playback.hurrying()) {
    draw_guide_panel(ui, column, playback);
  } else if (has_whole_plan(moment.phase)) {
    draw_isomorph_panel(ui, column, moment);
  } else {
    draw_rule_panel(ui, column, moment);
  }
}

void draw_watch(Ui& ui, Box area, app::App& app) {
  // Everything but the stage would give the answer away.
  if (app.awaiting_answer()) {
    draw_watch_stage(ui, area, app);
    return;
  }
  is_wide(area) && !is_bare(area, app) ? draw_wide(ui, area, app) : draw_compact(ui, area, app);
}

}  // namespace planloom::view
