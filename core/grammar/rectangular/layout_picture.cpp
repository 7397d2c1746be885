// A layout as others see it: drawn, and described.
#include <numbers>

#include "core/grammar/rectangular/layout.hpp"

namespace planloom::grammar::rectangular {
namespace {

using Style = Picture::Style;

void draw_stair(const Extent& stair, Picture& picture) {
  constexpr double tread = 0.26;
  Polygon corners = stair.corners();
  picture.outline(Style::hairline, corners);
  if (stair.depth() > stair.width()) std::swap(corners[1], corners[3]);
  const int treads = std::min(static_cast<int>((corners[1] - corners[0]).length() / tread), 40);
  for (int step = 1; step < treads; ++step) {
    const double along = static_cast<double>(step) / treads;
    picture.stroke(Style::hairline,
                   {between(corners[0], corners[1], along), between(corners[3], corners[2], along)});
  }
}

void draw_fireplace(const Extent& fireplace, Picture& picture) {
  const Polygon corners = fireplace.corners();
  picture.outline(Style::line, corners);
  picture.stroke(Style::hairline, {corners[0], corners[2]});
  picture.stroke(Style::hairline, {corners[1], corners[3]});
}

void draw_marker(Vec place, const std::string& label, Picture& picture) {
  picture.stroke(Style::dot, {place});
  picture.label(label, place + Vec{0.1, 0.1}, place + Vec{1.1, 0.7});
}

void draw_door_swing(const Layout& layout, const Extent& door, Picture& picture) {
  const Vec hinge = door.low.metres();
  const Vec leaf = door.high.metres() - hinge;
  const bool opens_north_east = !layout.is_free(
      {door.low, {door.high.x + (door.width() == 0 ? 1 : 0), door.high.y + (door.depth() == 0 ? 1 : 0)}});
  const Vec open = Vec{leaf.y, leaf.x} * (opens_north_east ? 1 : -1);
  std::vector<Vec> swing;
  for (int step = 0; step <= 6; ++step) {
    const Vec turn = direction_at(step * std::numbers::pi / 12);
    swing.push_back(hinge + leaf * turn.x + open * turn.y);
  }
  swing.push_back(hinge);
  picture.stroke(Style::hairline, std::move(swing));
}

// The largest part of the room beside its stairs.
Extent space_for_label(Extent room, std::span<const Extent> stairs) {
  const auto area = [](const Extent& extent) { return static_cast<double>(extent.width()) * extent.depth(); };
  for (const Extent& stair : stairs) {
    if (!room.overlaps(stair)) continue;
    room = std::ranges::max(
        {Extent{room.low, {stair.low.x, room.high.y}}, Extent{room.low, {room.high.x, stair.low.y}},
         Extent{{stair.high.x, room.low.y}, room.high}, Extent{{room.low.x, stair.high.y}, room.high}},
        {}, area);
  }
  return room;
}

}  // namespace

Picture Layout::picture() const {
  Picture picture;
  for (const Room& room : rooms_) {
    if (room.exists()) picture.fill(room.extent.corners(), hue_of(room.name));
  }
  for (const Extent& stair : stairs_) draw_stair(stair, picture);
  for (const Extent& fireplace : fireplaces_) draw_fireplace(fireplace, picture);
  for (const Opening& opening : openings_) {
    if (opening.kind == EdgeKind::door) draw_door_swing(*this, opening.stretch, picture);
  }
  // By EdgeKind.
  constexpr std::array styles{Style::wall, Style::opening, Style::opening, Style::window};
  for (const WallGraph::Node& node : graph().nodes()) {
    for (const Direction direction : {east, north}) {
      const EdgeKind kind = node.edges[direction / 2];
      if (node.links[direction] == WallGraph::none || kind == EdgeKind::door) continue;
      picture.stroke(styles[static_cast<size_t>(kind)],
                     {node.spot.metres(), graph().nodes()[node.links[direction]].spot.metres()});
    }
  }
  for (const Room& room : rooms_) {
    const Extent space = space_for_label(room.extent, stairs_);
    if (room.exists()) picture.label(room.name, space.low.metres(), space.high.metres());
  }
  for (const auto& [spot, label] : markers_) draw_marker(spot.metres(), label, picture);
  return picture;
}

std::vector<Value::Field> Layout::describe() const {
  Value::List rooms;
  for (const Room& room : rooms_) {
    if (!room.exists()) continue;
    std::vector<Value::Field> fields{{"name", room.name},
                                     {"polygon", Value::coordinates(room.extent.corners())}};
    std::vector<Value::Field> attributes;
    attributes.reserve(room.attributes.size());
    for (const auto& [key, value] : room.attributes) attributes.push_back({key, value});
    if (!attributes.empty()) fields.push_back({"attributes", Value::record(std::move(attributes))});
    rooms.push_back(Value::record(std::move(fields)));
  }
  Value::List openings;
  for (const Opening& opening : openings_) {
    constexpr std::array kinds{"wall", "empty", "door", "window"};
    openings.push_back(Value::record(
        {{"kind", kinds[static_cast<size_t>(opening.kind)]},
         {"ends",
          Value::coordinates(std::array{opening.stretch.low.metres(), opening.stretch.high.metres()})}}));
  }
  Value::List stairs;
  for (const Extent& stair : stairs_) stairs.push_back(Value::coordinates(stair.corners()));
  std::vector<Value::Field> fields{{"rooms", rooms}, {"openings", openings}, {"stairs", stairs}};
  Value::List fireplaces;
  for (const Extent& fireplace : fireplaces_) fireplaces.push_back(Value::coordinates(fireplace.corners()));
  if (!fireplaces.empty()) fields.push_back({"fireplaces", fireplaces});
  Value::List markers;
  for (const auto& [spot, label] : markers_)
    markers.push_back(Value::record(
        {{"label", label}, {"at", Value::coordinates(std::array{spot.metres()}).items().front()}}));
  if (!markers.empty()) fields.push_back({"markers", markers});
  return fields;
}

}  // namespace planloom::grammar::rectangular
