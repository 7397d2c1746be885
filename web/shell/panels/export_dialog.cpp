#include <fmt/core.h>

#include "web/shell/panels/dialogs.hpp"
#include "web/ui/widgets.hpp"

namespace planloom::web {
namespace {

void draw_export(Ui& ui, Box& column, const Export& offer) {
  if (offer.picture) draw_shown_plan(ui, column, *offer.picture);
  Box words = column;
  words.take_right(offer.picture ? 50 : 0);
  ui.text(words, offer.title, {.font = ui::Font::strong});
  ui.text(words, offer.note, {.font = ui::Font::small, .ink = ui.theme.muted, .gap = 6});
  column.take_top(words.y - column.y);
  std::vector<ui::Button> buttons;
  for (const std::string_view format : offer.formats) {
    std::string name(format);
    for (char& letter : name) letter = static_cast<char>(letter - 'a' + 'A');
    if (name == "GEOJSON") name = "GeoJSON";
    buttons.push_back({.name = fmt::format("Save {} as {}", offer.subject, name), .text = name});
  }
  if (buttons.empty()) buttons.push_back({.name = offer.subject});
  if (const auto pressed = button_row(ui, column.take_top(ui::control_height, 16), buttons))
    offer.act(offer.formats.empty() ? "" : offer.formats[*pressed]);
}

}  // namespace

void draw_exports(Ui& ui, Box& column, Shell& shell) {
  for (const Export& offer : exports_of(shell)) draw_export(ui, column, offer);
  column.take_top(-16);
}

}  // namespace planloom::web
