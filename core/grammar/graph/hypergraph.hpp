#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "core/grammar/framework.hpp"

namespace planloom::grammar::graph {

struct Node {
  std::string label;
  Vec place;
  bool exists = true;  // a node that a rule has removed keeps its number
};

// A hyperedge. An ordinary edge has two tentacles.
struct Edge {
  std::string label;
  std::vector<int> nodes;
};

// A labelled polygon of a collage.
struct Part {
  std::string label;
  Polygon outline;
};

// From the grammar's own fields.
struct Conventions {
  enum class Look : std::uint8_t { line, fill, dashed, hidden };

  std::vector<std::string> cyclic;  // labels of edges whose tentacles may be read from any one on
  bool welds = false;               // whether a new node becomes one with a node in the same place
  std::map<std::string, Look> looks;

  bool is_cyclic(const std::string& label) const { return std::ranges::find(cyclic, label) != cyclic.end(); }
};

class Hypergraph final : public DesignOf<Hypergraph> {
 public:
  explicit Hypergraph(Conventions given)
      : conventions_(std::make_shared<const Conventions>(std::move(given))) {}

  const Conventions& conventions() const { return *conventions_; }
  Polygon places_of(const Edge& edge) const;
  int add_node(Node node);

  size_t size() const override;
  Digest shape_digest() const override;
  Picture picture() const override;
  std::vector<Value::Field> describe() const override;

  std::vector<Node> nodes;
  std::vector<Edge> edges;
  std::vector<Part> parts;

 private:
  std::shared_ptr<const Conventions> conventions_;
};

}  // namespace planloom::grammar::graph
