#include "core/grammar/solid/model.hpp"

namespace planloom::grammar::solid {

std::string Model::label(int solid, const std::string& key) const {
  const auto found = labels_.find({solid, key});
  return found == labels_.end() ? "" : found->second;
}

void Model::set_label(int solid, const std::string& key, const std::string& value) {
  labels_[{solid, key}] = value;
  if (value.empty()) labels_.erase({solid, key});
  check_size(labels_.size(), 5000, "labels");
}

Digest Model::shape_digest() const {
  std::vector<Digest> tags(boundary.solids());
  for (const auto& [owner, value] : labels_)
    tags[owner.first] = tags[owner.first].then(owner.second).then(value);
  Bounds bounds;
  std::vector<std::pair<int, Polygon>> faces;
  for (int face = 0; face < std::ssize(boundary.faces()); ++face) {
    if (boundary.faces()[face].edge == Boundary::gone) continue;
    for (const Vec corner : faces.emplace_back(boundary.faces()[face].solid, boundary.outline(face)).second)
      bounds.add(corner);
  }
  return least_digest(bounds, [&](auto move) {
    Digest sum;
    for (const auto& [solid, outline] : faces) sum = sum + outline_digest(outline, move).then(tags[solid]);
    return sum;
  });
}

std::vector<int> Model::back_to_front() const {
  std::vector<Bounds> boxes(boundary.solids());
  for (int edge = 0; edge < std::ssize(boundary.edges()); ++edge) {
    const int face = boundary.edges()[edge].face;
    if (face != Boundary::gone) boxes[boundary.faces()[face].solid].add(boundary.place(edge));
  }
  const auto is_behind = [&](int one, int other) {
    constexpr double slack = 1e-6;
    return boxes[one].high.x <= boxes[other].low.x + slack ||
           boxes[one].low.y >= boxes[other].high.y - slack || boxes[one].high.z <= boxes[other].low.z + slack;
  };
  std::vector<int> order;
  std::vector<bool> met(boxes.size());
  const auto place = [&](const auto& self, int solid) -> void {
    met[solid] = true;
    for (int other = 0; other < boundary.solids(); ++other) {
      if (!met[other] && is_behind(other, solid) && !is_behind(solid, other)) self(self, other);
    }
    order.push_back(solid);
  };
  for (int solid = 0; solid < boundary.solids(); ++solid) {
    if (!met[solid]) place(place, solid);
  }
  return order;
}

Picture Model::picture() const {
  Picture picture;
  for (const int solid : back_to_front()) {
    const std::string name = label(solid, "name");
    for (const int face : boundary.faces_of(solid)) {
      picture.marks.push_back({Picture::Style::face, static_cast<std::int8_t>(hue_of(name)), true,
                               boundary.outline(face), std::to_string(solid + 1) + " " + name});
    }
  }
  return picture;
}

std::vector<Value::Field> Model::describe() const {
  Value::List solids;
  for (int solid = 0; solid < boundary.solids(); ++solid) {
    std::vector<Value::Field> labels;
    for (auto each = labels_.lower_bound({solid, ""}); each != labels_.end() && each->first.first == solid;
         ++each)
      labels.push_back({each->first.second, each->second});
    Value::List faces;
    for (const int face : boundary.faces_of(solid))
      faces.push_back(Value::coordinates(boundary.outline(face), true));
    solids.push_back(Value::record({{"labels", Value::record(std::move(labels))}, {"faces", faces}}));
  }
  return {{"solids", solids}};
}

}  // namespace planloom::grammar::solid
