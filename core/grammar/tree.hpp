#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "core/grammar/script.hpp"

namespace planloom::grammar {

// Every design that a grammar can reach, level by level. Equivalent designs are one node, so a node may have
// several parents; it keeps the first. A search for leaves also tells apart designs at different levels of a
// limited tree, and copies that the rules would treat differently; it still reports each leaf once.
class Tree {
 public:
  struct Node {
    int parent = -1;
    Match match;  // that made it from its parent
    int depth = 0;
  };

  // Any may be empty.
  struct Visitor {
    // A new node. Returning false prunes it.
    std::function<bool(int node, const Design&)> enter;
    // Another way to a known node.
    std::function<void(int parent, int node)> merge;
    // A complete design to which no rule applies, or any at the last level. Returning false ends the search.
    std::function<bool(int node, const Design&)> leaf;
    // Asked before each node is expanded. Returning false gives up.
    std::function<bool()> goes_on;
  };

  // `steps_before` is how many steps led to the root.
  Tree(Interpreter& interpreter, std::uint64_t seed, size_t steps_before = 0)
      : interpreter_(interpreter), seed_(seed), steps_before_(steps_before) {}

  // Returns false if it gave up, as it does rather than pass `most_nodes`.
  bool grow(const Design& root, std::optional<int> depth, const Visitor& visitor, size_t most_nodes);
  // Throws InputError if the tree passes its budget.
  void grow(const Design& root, std::optional<int> depth, const Visitor& visitor);

  const std::vector<Node>& nodes() const { return nodes_; }
  Script script_to(int node) const;
  std::uint64_t applications() const { return applications_; }

 private:
  Interpreter& interpreter_;
  std::uint64_t seed_;
  size_t steps_before_;
  std::vector<Node> nodes_;
  std::uint64_t applications_ = 0;
};

}  // namespace planloom::grammar
