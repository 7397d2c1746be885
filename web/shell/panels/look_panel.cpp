#include "web/shell/panels/look_panel.hpp"

#include <fmt/core.h>

#include "web/shell/steering.hpp"
#include "web/ui/widgets.hpp"

namespace planloom::web {

void draw_look_panel(Ui& ui, Box& column, SolidLook& look, const Grid& grid, bool offers_pair) {
  section_title(ui, column, "View", "drag to orbit");
  std::vector<ui::Button> modes{
      {.name = "Show boxes", .text = "Boxes"},
      {.name = "Show maximal planes", .text = "Planes", .hint = "Maximal planes, coloured by tag"},
      {.name = "Show the cell graph",
       .text = "Graph",
       .hint = "A vertex for each cell; bold edges lie within a box"}};
  if (offers_pair)
    modes.push_back(
        {.name = "Show its mirror image", .text = "Pair", .hint = "The packing beside its mirror image"});
  for (size_t index = 0; index < modes.size(); ++index)
    modes[index].selected = look.mode == static_cast<SolidLook::Mode>(index);
  if (const auto pressed = button_row(ui, column.take_top(ui::control_height, 6), modes, 3))
    look.mode = static_cast<SolidLook::Mode>(*pressed);

  // In the order of look_settings().
  constexpr std::array names{"Explode", "Cut x", "Cut y", "Cut z", "Turn", "Tilt", "Zoom"};
  for (int index = 0; index < std::ssize(names); ++index) {
    const LookSetting& setting = look_settings()[index];
    const bool is_cut = setting.key.starts_with("cut");
    const int most = is_cut ? 2 * grid.extent(index - 1) - 1 : setting.most;
    int& value = setting.of(look);
    Box row = column.take_top(28);
    ui.label(row.take_left(58), names[index], {.kind = ""});
    const ui::Slider spec{names[index], static_cast<double>(std::min(value, most) - setting.least),
                          static_cast<double>(most - setting.least),
                          is_cut ? fmt::format("{} half cells", value) : std::to_string(value)};
    if (const auto moved = slider(ui, row, spec)) value = static_cast<int>(*moved) + setting.least;
  }
  column.take_top(4);
  if (button(ui, column.take_top(ui::control_height, 16),
             {.name = "Reset the view", .enabled = look != SolidLook{}}))
    look = {};
}

Box steered(Ui& ui, const Box& area, SolidLook& look) {
  using Kind = ui::Gesture::Kind;
  if (const auto& gesture = ui.input.gesture; gesture && area.inset(-24).contains(gesture->at)) {
    // Rounded apart, so that many small moves add up as one large one does.
    const auto degrees = [](float to, float from) {
      return static_cast<int>(std::lround(to / 2) - std::lround(from / 2));
    };
    if (gesture->kind == Kind::drag)
      orbit(look, -degrees(gesture->at.x, gesture->from.x), degrees(gesture->at.y, gesture->from.y));
    if (gesture->kind == Kind::pinch) magnify(look, gesture->factor);
  }
  const float zoom = ui::real(look.zoom) / 100;
  return Box::around(area.centre(), area.width * zoom, area.height * zoom);
}

}  // namespace planloom::web
