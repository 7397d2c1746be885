#include "core/plan/classes.hpp"

#include <algorithm>
#include <utility>

namespace planloom {
namespace {

// What does not depend on the plan. It is kept, because plans come in long runs on one grid.
struct Survey {
  struct Plane {
    GridLine line;
    std::vector<int> faces;  // each named by the cell on its high side
  };

  Grid grid;
  std::vector<Plane> planes;
  std::vector<std::vector<int>> touching;  // by axis, then cell
  std::vector<Crossing> corners;
  std::array<int, max_dimensions> strides{};
};

Survey survey_of(const Grid& grid) {
  Survey survey{grid};
  for (int axis = 0; axis < grid.dimensions(); ++axis) {
    survey.strides[axis] = grid.stride(axis);
    const size_t first = survey.planes.size();
    for (int index = 1; index < grid.extent(axis); ++index) survey.planes.push_back({{axis, index}});
    for (int cell = 0; cell < grid.cells(); ++cell) {
      survey.touching.push_back(touching_faces(grid, cell, axis));
      if (grid.coordinate(cell, axis) == 0) continue;
      survey.planes[first + grid.coordinate(cell, axis) - 1].faces.push_back(cell);
      for (int other = axis + 1; other < grid.dimensions(); ++other) {
        if (grid.coordinate(cell, other) > 0) survey.corners.push_back({cell, {axis, other}});
      }
    }
  }
  return survey;
}

int pieces_on(const Survey& survey, const Survey::Plane& plane, const Plan& plan) {
  const int axis = plane.line.axis;
  std::array<bool, max_cells> unvisited{};
  std::array<int, max_cells> pending;
  for (const int face : plane.faces)
    unvisited[face] = plan.cells[face] != plan.cells[face - survey.strides[axis]];
  int pieces = 0;
  for (const int first : plane.faces) {
    if (!std::exchange(unvisited[first], false)) continue;
    ++pieces;
    pending[0] = first;
    for (int count = 1; count > 0;) {
      for (const int next : survey.touching[axis * plan.cells.size() + pending[--count]]) {
        if (std::exchange(unvisited[next], false)) pending[count++] = next;
      }
    }
  }
  return pieces;
}

}  // namespace

std::vector<double> place_of(const Crossing& crossing, const Grid& grid) {
  std::vector<double> place(grid.dimensions());
  for (int axis = 0; axis < grid.dimensions(); ++axis) {
    place[axis] = grid.coordinate(crossing.cell, axis) +
                  (axis == crossing.axes[0] || axis == crossing.axes[1] ? 0 : 0.5);
  }
  return place;
}

std::vector<int> touching_faces(const Grid& grid, int cell, int axis) {
  std::vector<int> cells{cell};
  for (int along = 0; along < grid.dimensions(); ++along) {
    for (size_t index = 0, known = along == axis ? 0 : cells.size(); index < known; ++index) {
      for (const int direction : {-1, 1}) {
        if (const int next = grid.neighbour(cells[index], along, direction); next != no_cell)
          cells.push_back(next);
      }
    }
  }
  cells.erase(cells.begin());
  return cells;
}

Classes classes_of(const Plan& plan) {
  thread_local Survey survey;
  if (survey.grid != plan.grid) survey = survey_of(plan.grid);
  Classes classes;
  for (const Survey::Plane& plane : survey.planes) {
    const int pieces = pieces_on(survey, plane, plan);
    if (pieces != 1) (pieces == 0 ? classes.bare_lines : classes.broken_lines).push_back(plane.line);
  }
  for (const Crossing& corner : survey.corners) {
    const Colour* own = &plan.cells[corner.cell];
    const int one = survey.strides[corner.axes[0]];
    const int other = survey.strides[corner.axes[1]];
    const Colour diagonal = own[-one - other];
    // The outside is no room.
    if (plan.grid.has_outside() && std::min({*own, own[-one], own[-other], diagonal}) == shaded) continue;
    if (*own != own[-one] && *own != own[-other] && diagonal != own[-one] && diagonal != own[-other])
      classes.crossings.push_back(corner);
  }
  return classes;
}

}  // namespace planloom
