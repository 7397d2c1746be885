#include "web/view/rule_sketch.hpp"

namespace planloom::view {
namespace {

using ui::Ink;
using ui::real;

bool is_filled(char symbol) { return symbol != '.' && symbol != '_' && symbol != '?'; }
bool is_new(char symbol) { return symbol >= '1' && symbol <= '4'; }

Ink fill_of(const Ui& ui, char symbol, const Moment* moment, Appearance appearance) {
  const ui::Theme& theme = ui.theme;
  if (!is_filled(symbol)) return theme.card;
  if (appearance == Appearance::mats) return theme.straw;
  if (moment == nullptr)
    return mix(theme.card, is_new(symbol) ? theme.accent : theme.muted, is_new(symbol) ? 0.5F : 0.32F);
  const Bead& lead = moment->stitch->beads.front();
  int cell = lead.cell;
  if (symbol == 'r' || symbol == '0') cell = lead.side;
  if (symbol == 's') cell = lead.diagonal;
  if (symbol == 't') cell = lead.across;
  if (moment->after.cells[cell] == uncoloured) return mix(theme.card, theme.accent, 0.25F);
  return cell_fills(theme, moment->after, appearance)[cell];
}

// The neighbours keep their own letters even when they are in one room.
std::string letter_of(std::string_view before, size_t place) {
  const size_t cell = before.find('?');
  if (!is_filled(before[place])) return before[place] == '?' ? "?" : "";
  return {" rts"[place ^ cell]};
}

}  // namespace

void draw_sketch(Ui& ui, const Box& box, std::string_view sketch, const Moment* moment,
                 Appearance appearance) {
  const float size = ui.paint.snap(box.width / 2);
  // A sketch with an empty top row or right column is centred on what it has.
  const Point origin{ui.paint.snap(box.x + (sketch[1] == '.' && sketch[3] == '.' ? size / 2 : 0)),
                     ui.paint.snap(box.y - (sketch.starts_with("..") ? size / 2 : 0))};
  const auto square = [&](size_t place) {
    const size_t row = place / 2;
    return Box{origin.x + real(place % 2) * size, origin.y + real(row) * size, size, size};
  };
  for (size_t place = 0; place < 4; ++place) {
    if (sketch[place] == '.') continue;
    const Box cell = square(place);
    ui.paint.fill(cell, fill_of(ui, sketch[place], moment, appearance));
    const ui::Quad corners{cell.at(0, 0), cell.at(1, 0), cell.at(1, 1), cell.at(0, 1)};
    for (size_t side = 0; side < 4; ++side)
      ui.paint.line(corners[side], corners[(side + 1) % 4], ui.theme.faint);
    if (moment == nullptr) continue;
    const std::string_view before = moment->neighbourhood->sketch;
    std::string letter = letter_of(before, place);
    if (!is_filled(before[place]) && is_filled(sketch[place]))
      letter = is_new(sketch[place]) ? "new" : std::string(1, sketch[place]);
    ui.paint.write(letter == "new" ? ui::Font::label : ui::Font::prose, cell.centre(), letter, ui.theme.ink,
                   ui::Align::centre);
  }
  for (const auto& [one, other] : {std::pair<size_t, size_t>(0, 1), {2, 3}, {0, 2}, {1, 3}}) {
    const bool both_known =
        appearance == Appearance::mats || (is_filled(sketch[one]) && is_filled(sketch[other]));
    if (!both_known || sketch[one] == sketch[other] || !(is_filled(sketch[one]) || is_filled(sketch[other])))
      continue;
    const Box cell = square(one);
    ui.paint.line(other == one + 1 ? cell.at(1, 0) : cell.at(0, 1), cell.at(1, 1), ui.theme.ink,
                  size > 20 ? 3 : 1.6F);
  }
}

}  // namespace planloom::view
