#include "web/shell/panels/panes.hpp"

namespace planloom::web {

bool is_bare(const Box& area, const Shell& shell) {
  return shell.embedded || shell.presenting || (shell.lesson() && area.width < 760);
}

void draw_tabbed_panes(Ui& ui, Box panel, Model& model, const std::vector<Pane>& panes) {
  std::string& name = model.chosen_pane;
  const auto named = std::ranges::find(panes, name, &Pane::name);
  const auto chosen = named == panes.end() ? 0 : named - panes.begin();
  std::vector<ui::Button> tabs;
  tabs.reserve(panes.size());
  for (const Pane& pane : panes) {
    tabs.push_back({.name = pane.name,
                    .text = pane.tab_text,
                    .style = ui::Button::Style::tab,
                    .selected = std::ssize(tabs) == chosen,
                    .id = "tab " + pane.name});
  }
  const auto pressed =
      panes.size() > 1 ? button_row(ui, take_panel(ui, panel, Side::top, 42), tabs, 0) : std::nullopt;
  if (pressed) name = panes[*pressed].name;
  ui.scroll(panes[chosen].name, panel, 16, panes[chosen].draw);
}

Box take_tabbed_panel(Ui& ui, Box& area, float stage_height) {
  if (is_upright(area)) return take_panel(ui, area, Side::bottom, area.height - stage_height);
  return take_panel(ui, area, Side::right, std::min(330.F, area.width * 0.45F));
}

void draw_with_panes(Ui& ui, Box area, Model& model, const Pane& left, const Pane& right,
                     const std::function<void(Box)>& stage) {
  if (is_bare(area, model.shell)) {
    stage(area);
  } else if (is_wide(area)) {
    ui.scroll(left.name, take_panel(ui, area, Side::left, left_panel_width), 16, left.draw);
    const Box panel = take_panel(ui, area, Side::right, right_panel_width - 20);
    stage(area);
    ui.scroll(right.name, panel, 16, right.draw);
  } else {
    const Box panel = take_tabbed_panel(ui, area, area.height * 0.58F);
    stage(area);
    draw_tabbed_panes(ui, panel, model, {right, left});
  }
}

}  // namespace planloom::web
