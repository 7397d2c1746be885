#pragma once

#include <vector>

#include "web/figures/solid_scene.hpp"

// What a packing's picture is made of: boxes, maximal planes or the cell graph, as the placement's look says.
namespace planloom::web {

SolidScene scene_of(const ui::Theme& theme, const Placement& placement, const PlanFigure& figure);

struct SolidLabel {
  Point place;
  int number = 0;
  float size = 0;
};

// The numbers of the parts that can be seen.
std::vector<SolidLabel> labels_of(const ui::Theme& theme, const Placement& placement,
                                  const PlanFigure& figure);

Block block_of_cell(const SolidCamera& camera, int cell);
// The face on a cell's low side, in the middle of the gap and as wide as the gaps round it.
Block block_of_face(const SolidCamera& camera, int cell, int axis, float size = 1);

}  // namespace planloom::web
