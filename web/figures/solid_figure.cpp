#include "web/figures/solid_figure.hpp"

#include "web/figures/solid_parts.hpp"

namespace planloom::web {
namespace {

using ui::Ink;

void write_axes_and_slices(Ui& ui, const Placement& placement, const SolidCamera& camera) {
  for (int slice = 0; slice < slice_count(placement.grid) && placement.grid.dimensions() > 3; ++slice) {
    const std::string name = slice_name(placement.grid, slice);
    const Box tile = camera.tile(slice);
    if (ui.paint.width(ui::Font::small, name) < tile.width - 6)
      ui.paint.write(ui::Font::small, tile.at(0.5F, 0.99F), name, ui.theme.muted, ui::Align::centre);
  }
  if (camera.tile(0).width < 190 || placement.symmetry != identity) return;
  // A small triad in the corner turns with the solid.
  const Point origin = camera.tile(0).at(0.03F, 0.93F);
  for (int axis = 0; axis < 3; ++axis) {
    Vector unit{};
    unit[axis] = 1 / camera.pixels_per_cell();
    const Point direction = flat(camera.project_direction(unit));
    ui.paint.path(std::array{origin, origin + direction * 20}, ui.theme.muted, 1.2F);
    ui.paint.write(ui::Font::small, origin + direction * 28, std::string(1, axis_letter(axis)),
                   ui.theme.muted, ui::Align::centre);
  }
}

ui::Quad corners_of(const SolidCamera& camera, const Block& block, int axis) {
  Vector second = block.low;
  Vector fourth = block.low;
  second[(axis + 1) % 3] = block.high[(axis + 1) % 3];
  fourth[(axis + 2) % 3] = block.high[(axis + 2) % 3];
  const auto at = [&](const Vector& point) { return flat(camera.project(point, block.slice)); };
  return {at(block.low), at(second), at(block.high), at(fourth)};
}

}  // namespace

void draw_solid(Ui& ui, const Placement& placement, const PlanFigure& figure) {
  SolidScene scene = scene_of(ui.theme, placement, figure);
  ui.paint.solids(std::move(scene.batch), placement.box.inset(-24));
  write_axes_and_slices(ui, placement, scene.camera());
}

void draw_solid_numbers(Ui& ui, const Placement& placement, const PlanFigure& figure, Numbers numbers) {
  if (placement.cell_size() < 18) return;
  // In the isomorph test the old numbers fade out before the new ones fade in.
  const bool renumbering = numbers == Numbers::every_cell && figure.earlier != nullptr;
  const ui::Fade fade(ui.paint, renumbering ? std::abs(2 * figure.progress - 1) : 1);
  for (const SolidLabel& label : labels_of(ui.theme, placement, figure)) {
    ui.paint.write(ui::number_font(label.size), label.place, std::to_string(label.number), ui.theme.ink,
                   ui::Align::centre);
  }
}

void mark_face(Ui& ui, const Placement& placement, Edge edge, Ink ink) {
  const SolidCamera camera(placement);
  const int next = placement.grid.neighbour(edge.cell, edge.axis, 1);
  if (edge.axis < 3) {
    ui.paint.polygon(corners_of(camera, block_of_face(camera, next, edge.axis), edge.axis), ink);
  } else {
    ui.paint.dashes(placement.centre(edge.cell), placement.centre(next), ink, 2, 5);
  }
}

void mark_solid_offences(Ui& ui, const Placement& placement, const Classes& classes) {
  const SolidCamera camera(placement);
  const SolidScene cuts(placement, {});
  const Ink ink = ui.theme.rejected;
  for (const auto& [lines, dash] :
       {std::pair(&classes.bare_lines, 1.F), std::pair(&classes.broken_lines, 7.F)}) {
    for (const GridLine line : *lines) {
      for (int slice = 0; slice < slice_count(placement.grid) && line.axis < 3; ++slice) {
        Block plane{{}, camera.extent(), slice};
        plane.low[line.axis] = plane.high[line.axis] = camera.start_of(line.index) - camera.gap() / 2;
        const ui::Quad corners = corners_of(camera, plane, line.axis);
        for (size_t side = 0; side < 4; ++side)
          ui.paint.dashes(corners[side], corners[(side + 1) % 4], ink, 2, dash);
      }
    }
  }
  for (const Crossing& crossing : classes.crossings) {
    Vector point = camera.corner_of(crossing.cell);
    for (int axis = 0; axis < 3; ++axis)
      point[axis] += axis == crossing.axes[0] || axis == crossing.axes[1] ? -camera.gap() / 2 : 0.5F;
    if (cuts.is_cut_away(point)) continue;
    ui.paint.ring(flat(camera.project(point, camera.slice_of(crossing.cell))),
                  std::clamp(placement.cell_size() * 0.2F, 4.F, 22.F), ink, 3);
  }
}

}  // namespace planloom::web
