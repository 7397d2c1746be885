#include "core/grammar/graph/hypergraph.hpp"

namespace planloom::grammar::graph {

Polygon Hypergraph::places_of(const Edge& edge) const {
  Polygon places;
  for (const int node : edge.nodes) places.push_back(nodes[node].place);
  return places;
}

int Hypergraph::add_node(Node node) {
  for (int index = 0; conventions_->welds && index < std::ssize(nodes); ++index) {
    if (nodes[index].exists && (nodes[index].place - node.place).length() < 1e-7) return index;
  }
  nodes.push_back(std::move(node));
  return static_cast<int>(nodes.size()) - 1;
}

size_t Hypergraph::size() const {
  size_t sum = nodes.size();
  for (const Edge& edge : edges) sum += 1 + edge.nodes.size();
  for (const Part& part : parts) sum += part.outline.size();
  return sum;
}

Digest Hypergraph::shape_digest() const {
  Bounds bounds;
  for (const Node& node : nodes) {
    if (node.exists) bounds.add(node.place);
  }
  return least_digest(bounds.empty() ? picture().bounds() : bounds, [&](auto move) {
    Digest sum;
    for (const Node& node : nodes)
      sum = node.exists ? sum + Digest{1}.then(node.label).then(move(node.place)) : sum;
    for (const Part& part : parts) sum = sum + outline_digest(part.outline, move).then(part.label).then(2);
    for (const Edge& edge : edges) {
      Digest tentacles;
      for (const int node : edge.nodes) tentacles = tentacles.then(move(nodes[node].place));
      sum = sum + (conventions_->is_cyclic(edge.label) ? outline_digest(places_of(edge), move) : tentacles)
                      .then(edge.label);
    }
    return sum;
  });
}

Picture Hypergraph::picture() const {
  using Look = Conventions::Look;
  using Style = Picture::Style;
  const auto look_of = [&](const std::string& label) {
    return conventions_->looks.contains(label) ? conventions_->looks.at(label) : Look::line;
  };
  const Style thin = edges.size() + parts.size() > 300 ? Style::hairline : Style::line;
  Picture picture;
  for (const Part& part : parts) {
    picture.fill(part.outline, hue_of(part.label));
    picture.outline(Style::hairline, part.outline);
  }
  for (const Edge& edge : edges) {
    if (look_of(edge.label) == Look::fill && edge.nodes.size() >= 3)
      picture.fill(places_of(edge), hue_of(edge.label));
  }
  for (const Edge& edge : edges) {
    const Style style =
        edge.nodes.size() == 1 ? Style::dot : (look_of(edge.label) == Look::dashed ? Style::opening : thin);
    if (look_of(edge.label) != Look::hidden)
      picture.marks.push_back({style, 0, edge.nodes.size() >= 3, places_of(edge)});
  }
  for (const Node& node : nodes) {
    if (node.exists && !node.label.empty() && look_of(node.label) != Look::hidden)
      picture.stroke(Style::dot, {node.place});
  }
  return picture;
}

std::vector<Value::Field> Hypergraph::describe() const {
  Value::List all_nodes;
  std::vector<int> numbers;
  for (const Node& node : nodes) {
    numbers.push_back(static_cast<int>(all_nodes.size()));
    if (node.exists)
      all_nodes.push_back(
          Value::record({{"label", node.label}, {"at", Value::List{node.place.x, node.place.y}}}));
  }
  Value::List all_edges;
  for (const Edge& edge : edges) {
    Value::List ends;
    for (const int node : edge.nodes) ends.emplace_back(numbers[node]);
    all_edges.push_back(Value::record({{"label", edge.label}, {"nodes", ends}}));
  }
  Value::List all_parts;
  for (const Part& part : parts)
    all_parts.push_back(Value::record({{"label", part.label}, {"points", Value::coordinates(part.outline)}}));
  return {{"nodes", all_nodes}, {"edges", all_edges}, {"parts", all_parts}};
}

}  // namespace planloom::grammar::graph
