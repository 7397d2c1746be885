#include "web/figures/rule_sketch.hpp"

#include <numeric>

#include "core/plan/solids.hpp"
#include "web/figures/rule_picture.hpp"

namespace planloom::web {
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
std::string letter_of(std::string_view before, std::string_view shown, size_t place) {
  if (!is_filled(before[place]) && is_filled(shown[place]))
    return is_new(shown[place]) ? "new" : std::string(1, shown[place]);
  const size_t cell = before.find('?');
  if (!is_filled(before[place])) return before[place] == '?' ? "?" : "";
  return {" rts"[place ^ cell]};
}

}  // namespace

void draw_solid_neighbourhood(Ui& ui, const Box& box, const Plan& plan, int cell) {
  // The cell and those before it, along the first three axes that have any.
  const Grid& grid = plan.grid;
  std::vector<int> axes(grid.dimensions());
  std::iota(axes.begin(), axes.end(), 0);
  if (grid.dimensions() > 3)
    std::ranges::stable_partition(axes, [&](int axis) { return grid.coordinate(cell, axis) > 0; });
  Triple sides{};
  for (size_t place = 0; place < 3; ++place) sides[place] = grid.coordinate(cell, axes[place]) > 0 ? 2 : 1;
  Plan part = Plan::blank(Grid(sides));
  for (int index = 0; index < part.grid.cells(); ++index) {
    int source = cell;
    for (int place = 0; place < 3; ++place)
      source -= (sides[place] - 1 - part.grid.coordinate(index, place)) * grid.stride(axes[place]);
    part.cells[index] = plan.cells[source];
  }
  // From the far side, where the cell is not hidden by its neighbours.
  Placement placement{part.grid, box.inset(-4)};
  placement.look.turn += 90;
  draw_plan(ui, placement, {part});
}

void draw_sketch(Ui& ui, const Box& box, std::string_view sketch, const Moment* moment,
                 Appearance appearance) {
  if (is_picture(sketch)) return draw_rule_picture(ui, box, sketch, appearance);
  if (sketch.size() == 1) {
    ui.paint.fill(box, mix(ui.theme.card, sketch == "+" ? ui.theme.accent : ui.theme.muted, 0.25F), 4);
    ui.paint.write(ui::Font::strong, box.centre() - Point{0, 1}, sketch, ui.theme.ink, ui::Align::centre);
    return;
  }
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
    const std::string letter = letter_of(moment->neighbourhood->sketch, sketch, place);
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

}  // namespace planloom::web
