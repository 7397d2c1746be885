#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/grammar/graph/hypergraph.hpp"

namespace planloom::grammar::graph {

// A graph as a grammar writes it: { nodes = { a = { 0, 0 } }, edges = { { "label", "a", "b" } }, parts = { …
// } }.
struct Side {
  struct NamedNode {
    std::string name;
    std::optional<std::string> label;
    std::optional<Vec> place;
  };

  // Throws InputError.
  explicit Side(const Value& table);
  // The index of a node, or -1.
  int find(const std::string& name) const;
  // Throws InputError, in which `side` says which this is.
  int node_named(const std::string& name, const char* side) const;

  std::vector<NamedNode> nodes;
  std::vector<Edge> edges;
  std::vector<Part> parts;
};

// The design's node for each node of a side, or -1 while there is none, and likewise the edges.
struct Occurrence {
  std::vector<int> nodes;
  std::vector<int> edges;
};

// Calls `found` with each one-to-one way to complete a partial occurrence, until it returns false.
// `taken_edges` may not be used.
void find_occurrences(const Side& side, const Hypergraph& graph, std::vector<int> known_nodes,
                      const std::vector<int>& taken_edges, Budget& budget,
                      const std::function<bool(const Occurrence&)>& found);

}  // namespace planloom::grammar::graph
