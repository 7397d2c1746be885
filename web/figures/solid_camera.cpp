#include "web/figures/solid_camera.hpp"

#include <numbers>

namespace planloom::web {
namespace {

using ui::real;
using Matrix = std::array<Vector, 3>;

constexpr float degree = std::numbers::pi_v<float> / 180;

float dot(const Vector& a, const Vector& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

Matrix product(const Matrix& a, const Matrix& b) {
  Matrix result{};
  for (size_t row = 0; row < 3; ++row) {
    for (size_t column = 0; column < 3; ++column)
      result[row][column] = dot(a[row], {b[0][column], b[1][column], b[2][column]});
  }
  return result;
}

// Rodrigues's formula, for a share of a whole rotation.
Matrix partly(const Matrix& turn, float share) {
  const float angle = std::acos(std::clamp((turn[0][0] + turn[1][1] + turn[2][2] - 1) / 2, -1.F, 1.F));
  Vector axis{turn[2][1] - turn[1][2], turn[0][2] - turn[2][0], turn[1][0] - turn[0][1]};
  // A half turn has no antisymmetric part, but each row of R + I lies along its axis.
  for (size_t row = 0; row < 3 && dot(axis, axis) == 0; ++row) {
    axis = turn[row];
    axis[row] += 1;
  }
  const float length = std::sqrt(dot(axis, axis));
  for (float& part : axis) part /= length;
  const float sine = std::sin(angle * share);
  const float cosine = std::cos(angle * share);
  Matrix result{{{cosine, -axis[2] * sine, axis[1] * sine},
                 {axis[2] * sine, cosine, -axis[0] * sine},
                 {-axis[1] * sine, axis[0] * sine, cosine}}};
  for (size_t row = 0; row < 3; ++row) {
    for (size_t column = 0; column < 3; ++column)
      result[row][column] += axis[row] * axis[column] * (1 - cosine);
  }
  return result;
}

// No motion in space mirrors a solid, so a flip presses it flat and out the other side while it turns.
Matrix motion(const Symmetry& symmetry, float progress) {
  Matrix turn{};
  size_t pressed = 0;
  for (size_t axis = 0; axis < 3; ++axis) {
    turn[axis][symmetry.source_axis[axis]] = symmetry.reverses(static_cast<int>(axis)) ? -1 : 1;
    if (turn[axis][axis] < 0) pressed = axis;
  }
  Matrix press{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  if (!is_rotation(symmetry)) {
    for (Vector& row : turn) row[pressed] = -row[pressed];
    press[pressed][pressed] = std::cos(180 * degree * progress);
  }
  return product(partly(turn, progress), press);
}

}  // namespace

SolidCamera::SolidCamera(const Placement& placement)
    : grid_(placement.grid), box_(placement.box), gap_(real(placement.look.explode) / 80) {
  for (int axis = 0; axis < 3; ++axis) extent_[axis] = start_of(grid_.extent(axis)) - gap_;
  // The sphere round it fits, so the size holds still while it is turned.
  scale_ = tile(0).width / std::sqrt(dot(extent_, extent_));
  const float turn = real(placement.look.turn) * degree;
  const float tilt = real(placement.look.tilt) * degree;
  const Vector right{std::cos(turn), std::sin(turn), 0};
  matrix_ = {right, Vector{right[1] * std::sin(tilt), -right[0] * std::sin(tilt), -std::cos(tilt)},
             Vector{right[1] * std::cos(tilt), -right[0] * std::cos(tilt), std::sin(tilt)}};
  if (grid_.dimensions() == 3 && placement.symmetry != identity)
    matrix_ = product(matrix_, motion(placement.symmetry, placement.progress));
}

Box SolidCamera::tile(int slice) const {
  const SlicePlace table = slice_table(grid_);
  const SlicePlace place = slice_place(grid_, slice);
  const float size = std::min(box_.width / real(table.column), box_.height / real(table.row));
  return Box::around(
      box_.at((real(place.column) + 0.5F) / real(table.column), (real(place.row) + 0.5F) / real(table.row)),
      size, size);
}

Vector SolidCamera::project_direction(const Vector& direction) const {
  return {dot(matrix_[0], direction) * scale_, dot(matrix_[1], direction) * scale_,
          dot(matrix_[2], direction) * scale_};
}

Vector SolidCamera::project(const Vector& point, int slice) const {
  const Vector offset =
      project_direction({point[0] - extent_[0] / 2, point[1] - extent_[1] / 2, point[2] - extent_[2] / 2});
  const Point centre = tile(slice).centre();
  return {centre.x + offset[0], centre.y + offset[1], offset[2]};
}

Vector SolidCamera::corner_of(int cell) const {
  return {start_of(grid_.coordinate(cell, 0)), start_of(grid_.coordinate(cell, 1)),
          start_of(grid_.coordinate(cell, 2))};
}

Vector SolidCamera::project_cell(int cell) const {
  const Vector corner = corner_of(cell);
  return project({corner[0] + 0.5F, corner[1] + 0.5F, corner[2] + 0.5F}, slice_of(cell));
}

}  // namespace planloom::web
