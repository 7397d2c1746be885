#include "web/view/frame.hpp"

namespace planloom::view {

Box take_panel(Ui& ui, Box& area, Side side, float size) {
  const auto take = [](Box& from, Side where, float length) {
    if (where == Side::left) return from.take_left(length);
    if (where == Side::right) return from.take_right(length);
    return where == Side::top ? from.take_top(length) : from.take_bottom(length);
  };
  const Box panel = take(area, side, size);
  ui.paint.fill(panel, ui.theme.panel);
  ui.paint.fill(take(area, side, ui.paint.stroke(1)), ui.theme.faint);
  return panel;
}

int draw_tabs(Ui& ui, Box& sheet, std::vector<ui::Button> tabs, int& chosen) {
  Box row = take_panel(ui, sheet, Side::top, 42);
  chosen = std::min(chosen, static_cast<int>(tabs.size()) - 1);
  float spare = row.width;
  for (const ui::Button& tab : tabs) spare -= ui.paint.width(ui::Font::strong, tab.text.value_or(tab.name));
  for (int index = 0; index < std::ssize(tabs); ++index) {
    ui::Button& tab = tabs[index];
    tab.style = ui::Button::Style::tab;
    tab.selected = index == chosen;
    tab.id = "tab " + tab.name;
    const float width =
        ui.paint.width(ui::Font::strong, tab.text.value_or(tab.name)) + spare / ui::real(tabs.size());
    if (button(ui, row.take_left(width), tab)) chosen = index;
  }
  return chosen;
}

}  // namespace planloom::view
