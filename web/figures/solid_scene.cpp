#include "web/figures/solid_scene.hpp"

namespace planloom::web {
namespace {

using Part = gl::SolidBatch::Part;

Vector plus(const Vector& a, const Vector& b, float times = 1) {
  return {a[0] + b[0] * times, a[1] + b[1] * times, a[2] + b[2] * times};
}

}  // namespace

SolidScene::SolidScene(const Placement& placement, ui::Ink edge_ink)
    : camera_(placement),
      edge_ink_(edge_ink),
      edge_width_(std::min(0.4F + camera_.pixels_per_cell() * 0.024F, 2.6F)) {
  kept_.high = camera_.extent();
  for (size_t axis = 0; axis < 3; ++axis) {
    const int halves =
        std::min(placement.look.cut[axis], 2 * placement.grid.extent(static_cast<int>(axis)) - 1);
    const float depth = camera_.start_of(halves / 2) + (halves % 2 == 1 ? 0.5F : 0);
    // Each cut comes from the side that faces the usual viewpoint.
    if (axis == 1) {
      kept_.low[axis] = depth;
    } else {
      kept_.high[axis] -= depth;
    }
  }
}

bool SolidScene::cut(Block& block) const {
  int thick = 0;
  for (size_t axis = 0; axis < 3; ++axis) {
    const bool was_flat = block.low[axis] == block.high[axis];
    block.low[axis] = std::max(block.low[axis], kept_.low[axis]);
    block.high[axis] = std::min(block.high[axis], kept_.high[axis]);
    if (block.high[axis] - block.low[axis] < (was_flat ? -0.001F : 0.001F)) return false;
    thick += was_flat ? 0 : 1;
  }
  return thick >= 2;
}

bool SolidScene::is_cut_away(const Vector& point) const {
  Block speck{plus(point, {1, 1, 1}, -0.01F), plus(point, {1, 1, 1}, 0.01F)};
  return !cut(speck);
}

std::vector<Part> SolidScene::front_faces(const Block& block) const {
  std::array<Vector, 3> sides{};
  std::array<bool, 3> high_side_faces_us{};
  for (size_t axis = 0; axis < 3; ++axis) {
    Vector unit{};
    unit[axis] = 1;
    const Vector direction = camera_.project_direction(unit);
    high_side_faces_us[axis] = direction[2] > 0;
    sides[axis] = plus({}, direction, block.high[axis] - block.low[axis]);
  }
  const Vector corner = camera_.project(block.low, block.slice);
  std::vector<Part> faces;
  for (const size_t axis : {1, 0, 2}) {
    const Part face{plus(corner, sides[axis], high_side_faces_us[axis] ? 1 : 0), sides[(axis + 1) % 3],
                    sides[(axis + 2) % 3]};
    if (std::abs(face.first[0] * face.second[1] - face.first[1] * face.second[0]) > 0.01F)
      faces.push_back(face);
  }
  return faces;
}

void SolidScene::add_block(Block block, ui::Ink fill, Point shift) {
  if (!cut(block)) return;
  for (Part face : front_faces(block)) {
    face.origin = plus(face.origin, {shift.x, shift.y, 0});
    face.ink = fill;
    batch.faces.push_back(face);
    const std::array corners{face.origin, plus(face.origin, face.first),
                             plus(plus(face.origin, face.first), face.second),
                             plus(face.origin, face.second)};
    for (size_t side = 0; side < 4; ++side)
      add_stroke(corners[side], corners[(side + 1) % 4], edge_ink_, edge_width_);
  }
}

void SolidScene::add_outline(const Block& block, ui::Ink ink, float width) {
  const auto corner = [&](unsigned index) {
    Vector point{};
    for (unsigned axis = 0; axis < 3; ++axis)
      point[axis] = ((index >> axis & 1U) != 0 ? block.high : block.low)[axis];
    return camera_.project(point, block.slice);
  };
  for (unsigned index = 0; index < 8; ++index) {
    for (const unsigned bit : {1U, 2U, 4U}) {
      if ((index & bit) == 0) add_stroke(corner(index), corner(index | bit), ink, width);
    }
  }
}

void SolidScene::add_stroke(const Vector& from, const Vector& to, ui::Ink ink, float width, float lift) {
  batch.strokes.push_back({from, to, {width / 2, lift, 0}, ink});
}

bool SolidScene::is_hidden(const Vector& point) const {
  return std::ranges::any_of(batch.faces, [&](const Part& face) {
    const Vector offset = plus(point, face.origin, -1);
    const float area = face.first[0] * face.second[1] - face.first[1] * face.second[0];
    const float along = (offset[0] * face.second[1] - offset[1] * face.second[0]) / area;
    const float across = (face.first[0] * offset[1] - face.first[1] * offset[0]) / area;
    return along > 0 && along < 1 && across > 0 && across < 1 &&
           along * face.first[2] + across * face.second[2] > offset[2] + 0.5F;
  });
}

std::optional<Point> SolidScene::visible_spot(Block block) const {
  if (!cut(block)) return std::nullopt;
  const float least_area = 0.15F * camera_.pixels_per_cell() * camera_.pixels_per_cell();
  for (const Part& face : front_faces(block)) {
    if (std::abs(face.first[0] * face.second[1] - face.first[1] * face.second[0]) < least_area) continue;
    // A label has a size, so the places round its middle must show too.
    const auto spot = [&](float along, float across) {
      return plus(plus(face.origin, face.first, along), face.second, across);
    };
    const auto hides = [&](float along) {
      return is_hidden(spot(along, 0.33F)) || is_hidden(spot(along, 0.67F));
    };
    if (!hides(0.33F) && !hides(0.67F) && !is_hidden(spot(0.5F, 0.5F))) return flat(spot(0.5F, 0.5F));
  }
  return std::nullopt;
}

}  // namespace planloom::web
