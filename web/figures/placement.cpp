#include "web/figures/placement.hpp"

#include <numbers>

#include "web/figures/solid_camera.hpp"

namespace planloom::web {
namespace {

using ui::real;

constexpr float pi = std::numbers::pi_v<float>;

// Both take an offset from the centre, with y up.
Point turned(Point offset, float angle) {
  return {offset.x * std::cos(angle) - offset.y * std::sin(angle),
          offset.x * std::sin(angle) + offset.y * std::cos(angle)};
}

// The plan swings out of the page about the mirror line, seen in perspective.
Point flipped(Point offset, Point normal, float angle, float size) {
  const float reach = offset.x * normal.x + offset.y * normal.y;
  const Point swung = offset - normal * (reach * (1 - std::cos(angle)));
  return swung * (1 / (1 + reach * std::sin(angle) / (2.5F * size)));
}

Point moving(Point offset, const Symmetry& symmetry, float progress, float size) {
  // A turning square would poke out of its place, so it shrinks on the way.
  const float shrink = 1 - 0.25F * std::sin(pi * progress);
  if (symmetry == quarter_turn) return turned(offset, -pi / 2 * progress) * shrink;
  if (symmetry == quarter_turn_back) return turned(offset, pi / 2 * progress) * shrink;
  if (symmetry == half_turn) return turned(offset, -pi * progress) * shrink;
  constexpr float slant = std::numbers::sqrt2_v<float> / 2;
  Point normal{1, 0};
  if (symmetry == flip_top_bottom) normal = {0, 1};
  if (symmetry == flip_rising_diagonal) normal = {slant, -slant};
  if (symmetry == flip_falling_diagonal) normal = {slant, slant};
  return flipped(offset, normal, pi * progress, size);
}

}  // namespace

Placement Placement::fit(const ui::Painter& paint, const Grid& grid, const Box& area, float largest_cell) {
  if (is_solid(grid)) {
    const SlicePlace table = slice_table(grid);
    const float tile =
        std::max(std::min(area.width / real(table.column), area.height / real(table.row)), 0.01F);
    return {grid, Box::around(area.centre(), tile * real(table.column), tile * real(table.row))};
  }
  const float scale = paint.device_scale();
  float cell = std::max(
      std::min({area.width / real(grid.columns()), area.height / real(grid.rows()), largest_cell}), 0.01F);
  if (cell * scale > 6) cell = std::floor(cell * scale) / scale;
  Box box = Box::around(area.centre(), cell * real(grid.columns()), cell * real(grid.rows()));
  box.x = paint.snap(box.x);
  box.y = paint.snap(box.y);
  return {grid, box};
}

float Placement::cell_size() const {
  return is_solid(grid) ? SolidCamera(*this).pixels_per_cell() : box.width / real(grid.columns());
}

Point Placement::centre(int cell) const {
  return is_solid(grid) ? flat(SolidCamera(*this).project_cell(cell))
                        : at(real(grid.x(cell)) + 0.5F, real(grid.y(cell)) + 0.5F);
}

Point Placement::at(float x, float y) const {
  Point offset = Point{x - real(grid.columns()) / 2, y - real(grid.rows()) / 2} * cell_size();
  if (in_motion() && symmetry != identity) {
    offset = moving(offset, symmetry, progress, std::max(box.width, box.height));
  } else if (progress >= 1) {
    // Exact, so that walls at rest are straight lines on whole pixels.
    if (symmetry.source_axis[0] == 1) offset = {offset.y, offset.x};
    offset = {symmetry.reverses(0) ? -offset.x : offset.x, symmetry.reverses(1) ? -offset.y : offset.y};
  }
  return box.centre() + Point{offset.x, -offset.y};
}

ui::Quad Placement::quad(float x, float y, float width, float height) const {
  return {at(x, y), at(x + width, y), at(x + width, y + height), at(x, y + height)};
}

}  // namespace planloom::web
