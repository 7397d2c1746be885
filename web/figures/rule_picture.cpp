#include "web/figures/rule_picture.hpp"

namespace planloom::web {
namespace {

using ui::real;

bool is_a_room(char sign) { return std::string_view("?_.#").find(sign) == std::string_view::npos; }

// Signs in rows from the top.
struct SignGrid {
  std::string signs;
  int columns = 0;
  int rows = 0;
  int layers = 1;

  explicit SignGrid(std::string_view sketch) : signs(sketch), columns(static_cast<int>(sketch.find('/'))) {
    for (size_t at = 0; (at = sketch.find("//", at)) != std::string_view::npos; at += 2) ++layers;
    std::erase(signs, '/');
    rows = static_cast<int>(signs.size()) / columns / layers;
  }
  char at(int x, int y) const {
    return x < 0 || y < 0 || x >= columns || y >= rows ? '.' : signs[y * columns + x];
  }

  // Calls visit(one, other, from, to) for the signs on the two sides of each edge.
  template <typename Visit>
  void for_each_edge(const Box& first, Visit visit) const {
    for (int y = 0; y <= rows; ++y) {
      for (int x = 0; x <= columns; ++x) {
        visit(at(x - 1, y), at(x, y), first.at(real(x), real(y)), first.at(real(x), real(y + 1)));
        visit(at(x, y - 1), at(x, y), first.at(real(x), real(y)), first.at(real(x + 1), real(y)));
      }
    }
  }
  // The top left square.
  Box fitted(const Ui& ui, const Box& box) const {
    const float size = ui.paint.snap(std::min(box.width, box.height) / real(std::max({columns, rows, 2})));
    return {ui.paint.snap(box.centre().x - size * real(columns) / 2),
            ui.paint.snap(box.centre().y - size * real(rows) / 2), size, size};
  }
  Box square(const Box& first, int index) const {
    const int row = index / columns;
    return first.moved({first.width * real(index % columns), first.height * real(row)});
  }
};

void draw_solid_picture(Ui& ui, const Box& box, const SignGrid& grid) {
  Plan piece{Grid(std::array{grid.columns, grid.rows, grid.layers}).with_outside(), {}};
  for (const char sign : grid.signs)
    piece.cells.push_back(is_a_room(sign) ? static_cast<Colour>(1 + sign % 7)
                                          : (sign == '?' || sign == '_' ? uncoloured : shaded));
  piece = transformed(piece, flip_top_bottom);
  Placement placement{piece.grid, box.inset(-box.width * 0.05F)};
  placement.look.explode = 0;
  draw_plan(ui, placement, {piece});
}

void draw_sketch_walls(Ui& ui, const SignGrid& grid, const Box& first, Appearance appearance) {
  const bool is_whole = appearance == Appearance::mats || appearance == Appearance::pieces;
  grid.for_each_edge(first, [&](char one, char other, Point from, Point to) {
    const int rooms = (is_a_room(one) ? 1 : 0) + (is_a_room(other) ? 1 : 0);
    if (one != other && rooms >= (is_whole || std::min(one, other) == '#' ? 1 : 2))
      ui.paint.line(from, to, ui.theme.ink, first.width > 20 ? 3 : (first.width > 7 ? 1.6F : 1));
  });
}

ui::Ink usual_fill(const ui::Theme& theme, Appearance appearance, bool is_new) {
  if (appearance == Appearance::mats) return theme.straw;
  return is_new ? mix(theme.card, theme.accent, 0.5F) : mix(theme.card, theme.muted, 0.32F);
}

}  // namespace

void draw_rule_picture(Ui& ui, const Box& box, std::string_view sketch, Appearance appearance,
                       std::span<const std::optional<ui::Ink>> fills) {
  const SignGrid grid(sketch);
  if (appearance == Appearance::boxes) return draw_solid_picture(ui, box, grid);
  const Box first = grid.fitted(ui, box);
  const ui::Theme& theme = ui.theme;
  for (int index = 0; index < std::ssize(grid.signs); ++index) {
    const char sign = grid.signs[index];
    const Box cell = grid.square(first, index);
    const bool is_new = sign >= 'A' && sign <= 'Z';
    if (sign == '#')
      ui.paint.hatched_tile({cell.at(0, 1), cell.at(1, 1), cell.at(1, 0), cell.at(0, 0)},
                            theme.muted.faded(0.6F));
    if (sign == '.' || sign == '#') continue;
    ui::Ink fill = usual_fill(theme, appearance, is_new);
    if (index < std::ssize(fills)) fill = fills[index].value_or(fill);
    ui.paint.fill(cell, is_a_room(sign) ? fill : theme.card);
    ui.paint.outline(cell, theme.faint);
    if (cell.width >= 17 && sign != '_' && (!is_new || appearance != Appearance::pieces))
      ui.paint.write(cell.width > 30 ? ui::Font::prose : ui::Font::label, cell.centre(), {&sign, 1},
                     theme.ink, ui::Align::centre);
  }
  draw_sketch_walls(ui, grid, first, appearance);
}

void draw_shape_rule_side(Ui& ui, const Box& box, std::string_view sketch) {
  std::string signs(sketch);
  if (!is_picture(sketch)) {
    // What a built-in rule leaves blank is the edge of the plan.
    signs = signs.substr(0, 2) + '/' + signs.substr(2) + '/';
    if (signs[0] == '.')
      signs = signs[4] == '.' ? std::string("#") + signs[3] + "/##/" : signs.substr(3) + "##/";
    if (signs[1] == '.') signs = std::string("#") + signs[0] + "/#" + signs[3] + '/';
  }
  const SignGrid grid(signs);
  const Box first = grid.fitted(ui, box);
  for (int index = 0; index < std::ssize(grid.signs); ++index) {
    const char sign = grid.signs[index];
    if (is_a_room(sign)) ui.paint.fill(grid.square(first, index), ui.theme.ink.faded(0.07F));
    if (sign == '?')
      ui.paint.disc(grid.square(first, index).centre(), std::max(first.width * 0.14F, 1.5F), ui.theme.accent);
  }
  grid.for_each_edge(first, [&](char one, char other, Point from, Point to) {
    const auto is_known = [](char sign) { return is_a_room(sign) || sign == '#'; };
    if (one == other) return;
    if (is_known(one) && is_known(other)) {
      ui.paint.line(from, to, ui.theme.ink, first.width > 15 ? 2.5F : 1.6F);
    } else if (one == '?' || other == '?') {
      ui.paint.dashes(from, to, ui.theme.muted.faded(0.6F), 1, 2);
    }
  });
}

}  // namespace planloom::web
