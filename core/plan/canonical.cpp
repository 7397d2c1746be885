#include "core/plan/canonical.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace planloom {

CanonicalTest::CanonicalTest(const Grid& grid, std::vector<int> threading, std::vector<Symmetry> symmetries)
    : threading_(std::move(threading)), symmetries_(std::move(symmetries)) {
  for (const Symmetry& symmetry : symmetries_) {
    const std::vector<int> source = source_cells(grid, symmetry);
    std::vector<int>& threaded = sources_.emplace_back();
    for (const int cell : threading_) threaded.push_back(source[cell]);
  }
}

Comparison CanonicalTest::compare(std::span<const Colour> cells, int symmetry) const {
  const std::vector<int>& sources = sources_[symmetry];
  const int length = static_cast<int>(threading_.size());
  // The paper's π, built only as far as the first difference.
  std::array<Colour, max_cells + 1> renamed;
  std::fill_n(renamed.begin(), length + 1, uncoloured);
  renamed[shaded] = shaded;
  Colour used = 0;
  for (int place = 0; place < length; ++place) {
    Colour& image = renamed[cells[sources[place]]];
    if (image == uncoloured) image = ++used;
    const Colour own = cells[threading_[place]];
    if (own != image) {
      return {own < image ? Comparison::Result::plan_first : Comparison::Result::image_first, place};
    }
  }
  return {Comparison::Result::same, length};
}

Plan CanonicalTest::least_image(const Plan& plan) const {
  Plan least = recoloured(plan, threading_);
  for (const Symmetry& symmetry : symmetries_) {
    Plan image = recoloured(transformed(plan, symmetry), threading_);
    const auto earlier = std::ranges::lexicographical_compare(
        threading_, threading_, {}, [&](int cell) { return image.cells[cell]; },
        [&](int cell) { return least.cells[cell]; });
    if (earlier) least = std::move(image);
  }
  return least;
}

Plan canonical_form(const Plan& plan) {
  const auto lies_flat = [&](const Symmetry& symmetry) {
    const Grid grid = transformed(plan.grid, symmetry);
    for (int axis = 1; axis < grid.dimensions(); ++axis) {
      if (grid.extent(axis) > grid.extent(axis - 1)) return false;
    }
    return true;
  };
  std::optional<Plan> least;
  const Plan numbered = with_numbered_rooms(plan);
  const std::vector<int> order = row_order(plan.grid);
  for (const Symmetry& symmetry : equivalences(plan.grid.dimensions())) {
    if (!lies_flat(symmetry)) continue;
    Plan image = recoloured(transformed(numbered, symmetry), order);
    if (!least || image < *least) least = std::move(image);
  }
  return *least;
}

}  // namespace planloom
