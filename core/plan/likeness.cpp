#include "core/plan/likeness.hpp"

#include <fmt/core.h>

#include "core/plan/numbers.hpp"

namespace planloom {

Likeness likeness(const Plan& first, const Plan& second) {
  Likeness best;
  const Walls target = Walls::of(second);
  for (const PlaneSymmetry& each : plane_symmetries()) {
    const Walls image = Walls::of(transformed(first, each.symmetry));
    if (image.grid != target.grid) continue;
    std::vector<Edge> differences = inner_edges(target.grid);
    std::erase_if(differences, [&](Edge edge) { return image.has(edge) == target.has(edge); });
    if (!best.symmetry || differences.size() < best.differences.size()) best = {each.symmetry, differences};
  }
  if (!best.symmetry) {
    best.sentence = fmt::format("They differ: no turn or flip makes a {} grid into a {} grid.",
                                to_string(first.grid, "×"), to_string(second.grid, "×"));
  } else if (best.same()) {
    best.sentence =
        *best.symmetry == identity
            ? "They are the same, just as they stand."
            : fmt::format("They are the same: the first, {}, is the second.", describe(*best.symmetry).done);
  } else {
    best.sentence = fmt::format(
        "They differ. The first comes closest {}, and still differs at {}.",
        *best.symmetry == identity ? "as it stands" : "when " + std::string(describe(*best.symmetry).done),
        counted(best.differences.size(), "wall"));
  }
  return best;
}

}  // namespace planloom
