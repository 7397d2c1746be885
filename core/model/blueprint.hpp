#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "core/family/central_figure.hpp"
#include "core/family/family.hpp"
#include "core/family/wall_predicates.hpp"

namespace planloom {

// The plans of one grid, described by their walls rather than by rules. The lister, the sweep and the
// sampler all start from this.
struct Blueprint {
  enum class Threading : std::uint8_t { rows, half_rows, necklaces };

  Plan pattern;  // the grid, with any shade that is laid beforehand
  Threading threading = Threading::rows;
  std::vector<Symmetry> built_in;      // every plan has these
  std::vector<Symmetry> equivalences;  // as for CanonicalTest
  walls::Demands demands;
  bool as_printed = false;
  bool mats = false;
  // Stands for every figure with this centre and these widths, whatever its heights.
  std::optional<CentralFigure> any_figure;

  const Grid& grid() const { return pattern.grid; }
};

// Whether standard plans are asked for, and taking a bare line out of any other gives one on a smaller grid.
inline bool can_drop_bare_lines(const Blueprint& blueprint) {
  return blueprint.demands.standard && !blueprint.demands.nonaligned && !is_solid(blueprint.grid()) &&
         blueprint.threading != Blueprint::Threading::half_rows;
}

// Only its plans that are in each class that a kind, as in Facts, is in.
Blueprint demanding(Blueprint blueprint, unsigned kind);

// Made on demand, since a large Palladian grid has tens of thousands.
struct Blueprints {
  int count = 0;
  std::function<Blueprint(int)> at;
};

enum class Figures : std::uint8_t { one_by_one, by_widths };

// False for an experiment on the rules, and for a family that only the rules engine knows.
bool has_blueprints(const Query& query);
Blueprints blueprints_of(const Query& query, Figures figures = Figures::one_by_one);

}  // namespace planloom
