#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/grammar/graph/side.hpp"

namespace planloom::grammar::graph {

// The six-tuple of the paper's section 8.3. The rule's own condition comes on top of `forbid`.
class Production {
 public:
  // Throws InputError.
  explicit Production(const Value& rule);

  const Side& left() const { return left_; }
  const Side& right() const { return right_; }

  std::vector<Occurrence> occurrences(const Hypergraph& graph, Budget& budget) const;
  // Removes, glues and embeds. Returns where the right side now lies.
  Occurrence rewrite(Hypergraph& graph, const Occurrence& occurrence, Budget& budget) const;

 private:
  // Edges that were attached to a removed node of the left side move to a node of the right.
  struct Embedding {
    int from = 0;
    int to = 0;
    std::optional<std::string> label;  // only these edges
    std::optional<std::string> new_label;
  };

  bool is_forbidden(const Hypergraph& graph, const Occurrence& occurrence, Budget& budget) const;
  std::vector<int> glue_nodes(Hypergraph& graph, const Occurrence& occurrence) const;
  void embed(const Edge& edge, const Occurrence& occurrence, const std::vector<int>& right_nodes,
             const Hypergraph& graph, std::vector<Edge>& kept) const;

  Side left_;
  Side right_;
  std::vector<int> glued_;  // for each node of the right, its node of the interface, or -1
  std::vector<Embedding> embedding_;
  std::vector<Side> forbidden_;
};

}  // namespace planloom::grammar::graph
