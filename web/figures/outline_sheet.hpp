#pragma once

#include "web/figures/picture_figure.hpp"

namespace planloom::web {

// Squared paper, on which the user draws an outline corner by corner.
struct OutlineSheet {
  enum class Outcome : std::uint8_t { unfinished, closed, cancelled };

  Vec low;
  double square = 1;
  int squares = 20;                 // each way
  bool has_square_corners = false;  // a slanting side then becomes two, and corners lie on the lines
  Picture beneath;
};

OutlineSheet::Outcome draw_outline_sheet(Ui& ui, Box area, const OutlineSheet& sheet, Polygon& corners);

inline Vec on_grid(Vec point, double step) {
  return Vec{std::round(point.x / step), std::round(point.y / step)} * step;
}

}  // namespace planloom::web
