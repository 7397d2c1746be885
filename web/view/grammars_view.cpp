#include <fmt/core.h>

#include "core/plan/numbers.hpp"
#include "web/view/dialogs.hpp"
#include "web/view/frame.hpp"
#include "web/view/grammar_parts.hpp"
#include "web/view/views.hpp"

namespace planloom::view {
namespace {

using app::Workbench;
using ui::Button;
using ui::control_height;
using ui::Font;
using GrammarPane = GrammarLink::Pane;

void draw_grammar_fault(Ui& ui, Box& area, Workbench& bench) {
  if (bench.fault().empty()) return;
  const auto write = [&](Box& column) { ui.user_text(column, bench.fault(), {.kind = "alert"}); };
  Box bar = area.take_top(std::min(ui.measure(area.width - 124, write) + 20, area.height / 2));
  ui.paint.fill(bar, mix(ui.theme.paper, ui.theme.rejected, 0.14F));
  if (button(ui, Box::around(bar.take_right(108).centre(), 92, 30), {.name = "Run again"}))
    bench.open(bench.link());
  bar.take_left(14);
  bar.take_top(10);
  write(bar);
}

void draw_grammar_editor(Ui& ui, Box area, Workbench& bench) {
  if (bench.link().source && !bench.link().name.empty()) {
    Box row = area.take_bottom(control_height + 10).inset(10, 5);
    if (button(ui, row.take_right(150, 8),
               {.name = "Back to the original", .hint = "Ctrl+Z in the editor brings your text back"}))
      bench.revert();
    ui.label(row, "Edited", {.font = Font::small, .ink = ui.theme.muted});
  }
  ui.add({.kind = "editor",
          .id = "editor",
          .box = area,
          .value = bench.source(),
          .attributes = {{"data-grammar", bench.link().name},
                         {"data-words", bench.outline().words},
                         {"data-fault", bench.fault()},
                         {"data-fault-line", std::to_string(bench.fault_line())}}});
  if (std::optional<std::string> text = ui.event("editor")) bench.edit(std::move(*text));
}

void draw_grammar_choice(Ui& ui, Box row, app::App& app) {
  if (button(ui, row, {.name = "Choose a grammar", .text = ""})) {
    app.workbench().want_catalogue();
    app.open_dialog(app::Dialog::grammars);
  }
  draw_icon(ui.paint, ui::Icon::down, row.take_right(28).centre(), 12, ui.theme.muted);
  const std::string& title = app.workbench().outline().title;
  row.take_left(10);
  ui.label(row, title.empty() ? "Grammars" : title, {.font = Font::strong, .kind = ""});
}

void draw_pane_tabs(Ui& ui, const Box& row, Workbench& bench) {
  std::vector<Button> tabs;
  for (const char* name : {"Design", "Tree", "Designs"})
    tabs.push_back({.name = name,
                    .style = Button::Style::tab,
                    .selected = std::ssize(tabs) == static_cast<int>(bench.link().pane),
                    .id = std::string("pane ") + name});
  if (const auto pressed = button_row(ui, row, tabs, 0)) bench.show(static_cast<GrammarPane>(*pressed));
}

void draw_derivation_controls(Ui& ui, Box row, app::App& app) {
  Workbench& bench = app.workbench();
  const bool can_go_on = !bench.stage().matches.empty() || !bench.is_current();
  const auto press = [&](const Button& spec, float width) {
    return button(ui, row.take_left(width, 4), spec);
  };
  if (press({.name = "Start again",
             .icon = ui::Icon::restart,
             .style = Button::Style::quiet,
             .hint = "Start again (Home)"},
            34))
    bench.go_to("r0");
  if (press({.name = "Undo", .enabled = bench.can_undo()}, 52)) bench.undo();
  if (press({.name = "Redo", .enabled = bench.can_redo()}, 52)) bench.redo();
  if (press(
          {.name = "Step at random", .text = "Step", .enabled = can_go_on, .hint = "One step at random (→)"},
          50))
    bench.step_at_random();
  if (press({.name = "Finish at random",
             .text = "Finish",
             .enabled = can_go_on,
             .hint = "Finish at random (End)"},
            58))
    bench.finish();
  if (press({.name = "New design",
             .text = "New",
             .style = Button::Style::primary,
             .hint = "A whole design from the next seed (N)"},
            52))
    bench.go_to("r", bench.link().seed + 1);
  if (bench.errand().running()) {
    // Most runs end before anyone could press it.
    if (bench.seconds_running() > 0.4 &&
        button(ui, row.take_right(std::min(row.width, 56.F)), {.name = "Stop"}))
      bench.stop();
    if (bench.seconds_running() > 0.4) return;
  }
  if (row.width < 100) return;
  const auto typed =
      field(ui, row.take_right(64, 6),
            {.name = "Seed", .value = std::to_string(bench.link().seed), .keyboard = "decimal"});
  ui.label(row, "Seed", {.font = Font::small, .ink = ui.theme.muted, .align = ui::Align::right, .kind = ""});
  if (!typed) return;
  const auto seed = parse_number<std::uint64_t>(*typed, 0, UINT64_MAX);
  seed ? bench.go_to(bench.link().choices, seed) : app.notify("The seed must be a whole number, 0 or more.");
}

void draw_grammar_centre(Ui& ui, Box area, app::App& app, bool with_choice) {
  Workbench& bench = app.workbench();
  if (!app.embedded) {
    Box bar = take_panel(ui, area, Side::top, 44);
    if (with_choice)
      draw_grammar_choice(ui, bar.take_left(std::min(bar.width - 176, 280.F)).inset(6, 5), app);
    draw_pane_tabs(ui, bar.take_left(std::min(bar.width, 300.F)), bench);
  }
  draw_grammar_fault(ui, area, bench);
  if (bench.link().pane == GrammarPane::gallery) return draw_grammar_gallery(ui, area, bench);
  const bool has_film = bench.link().pane == GrammarPane::design && area.height > 380;
  const Box film = has_film ? take_panel(ui, area, Side::bottom, area.height > 560 ? 92 : 70) : Box{};
  const Box controls = take_panel(ui, area, Side::bottom, control_height + 12);
  bench.link().pane == GrammarPane::tree ? draw_grammar_tree(ui, area, bench)
                                         : draw_grammar_stage(ui, area, app);
  draw_derivation_controls(ui, controls.inset(6), app);
  if (has_film)
    ui.group("region", "Derivation", film, [&] { draw_grammar_film(ui, film.inset(6, 5), bench); });
}

}  // namespace

void draw_grammar_picker(Ui& ui, Box& column, app::App& app) {
  Workbench& bench = app.workbench();
  if (bench.catalogue().entries.empty())
    ui.text(column, bench.errand().running() ? "Loading…" : bench.fault(), {.font = Font::prose});
  const int across = std::max(2, static_cast<int>(column.width / 140));
  const float width = (column.width + 8) / ui::real(across) - 8;
  std::optional<std::string> chosen;
  Box row;
  for (int index = 0; const studio::Catalogue::Entry& entry : bench.catalogue().entries) {
    if (index++ % across == 0) row = column.take_top(150, 8);
    Box box = row.take_left(width, 8);
    if (button(ui, box, {.name = entry.title, .text = "", .selected = entry.name == bench.link().name}))
      chosen = entry.name;
    box = box.inset(6);
    ui.label(box.take_bottom(16), entry.framework + (bench.edits().contains(entry.name) ? " · edited" : ""),
             {.font = Font::small, .ink = ui.theme.muted, .align = ui::Align::centre, .kind = ""});
    ui.label(box.take_bottom(18), entry.name, {.font = Font::strong, .align = ui::Align::centre, .kind = ""});
    draw_picture(ui, {box.inset(8, 5), entry.picture}, entry.picture);
  }
  if (bench.edits().contains("shared") &&
      button(ui, column.take_top(control_height), {.name = "Your edit of a grammar from a link"}))
    chosen = "shared";
  if (chosen) app.choose_grammar(*chosen);
}

void draw_grammars(Ui& ui, Box area, app::App& app) {
  Workbench& bench = app.workbench();
  const auto draw_rules = [&](const Box& box) {
    ui.scroll("Rules", box, 10, [&](Box& column) { draw_grammar_rules(ui, column, bench); });
  };
  if (is_bare(area, app)) return draw_grammar_centre(ui, area, app, false);
  if (area.width >= 1180 && area.height >= 500) {
    Box left = take_panel(ui, area, Side::left, std::clamp(area.width * 0.34F, 420.F, 720.F));
    draw_grammar_choice(ui, take_panel(ui, left, Side::top, 44).inset(8, 5), app);
    draw_grammar_editor(ui, left, bench);
    const Box right = take_panel(ui, area, Side::right, 250);
    draw_grammar_centre(ui, area, app, false);
    draw_rules(right);
    return;
  }
  std::string& tab = app.sheet_tabs[View::grammars];
  const bool edits = tab == "Text";
  Box sheet = area.height > area.width
                  ? take_panel(ui, area, Side::bottom, area.height * (edits ? 0.5F : 0.3F))
                  : take_panel(ui, area, Side::right, area.width * (edits ? 0.5F : 0.36F));
  draw_grammar_centre(ui, area, app, true);
  const auto pressed =
      button_row(ui, take_panel(ui, sheet, Side::top, 40),
                 {{.name = "Rules", .style = Button::Style::tab, .selected = !edits, .id = "tab Rules"},
                  {.name = "Text", .style = Button::Style::tab, .selected = edits, .id = "tab Text"}},
                 0);
  if (pressed) tab = pressed == 1 ? "Text" : "Rules";
  edits ? draw_grammar_editor(ui, sheet, bench) : draw_rules(sheet);
}

}  // namespace planloom::view
