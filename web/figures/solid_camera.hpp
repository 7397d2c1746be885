#pragma once

#include <array>

#include "core/plan/solids.hpp"
#include "web/figures/placement.hpp"

namespace planloom::web {

using Vector = std::array<float, 3>;

inline Point flat(const Vector& projected) { return {projected[0], projected[1]}; }

// Projects the slices of a packing. Its space is the exploded one, where each grid plane is opened into a
// gap.
class SolidCamera {
 public:
  explicit SolidCamera(const Placement& placement);

  float gap() const { return gap_; }
  // Where the cell with this index begins along any axis. It is one unit long.
  float start_of(int index) const { return ui::real(index) * (1 + gap_); }
  Vector extent() const { return extent_; }
  float pixels_per_cell() const { return scale_; }
  Box tile(int slice) const;

  // To layout pixels, with z towards the eye.
  Vector project(const Vector& point, int slice) const;
  Vector project_direction(const Vector& direction) const;
  int slice_of(int cell) const { return cell / grid_.stride(3); }
  // The low corner of a cell, and its middle on the screen.
  Vector corner_of(int cell) const;
  Vector project_cell(int cell) const;

 private:
  Grid grid_;
  Box box_;
  float gap_;
  Vector extent_{};
  float scale_ = 1;
  std::array<Vector, 3> matrix_{};
};

}  // namespace planloom::web
