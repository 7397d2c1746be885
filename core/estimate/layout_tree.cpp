#include "core/estimate/layout_tree.hpp"

#include "core/grammar/tree.hpp"

namespace planloom::estimate {

void grow_layouts(grammar::Interpreter& interpreter, const grammar::Design& root, const TreeSearch& search,
                  Ledger& ledger, Finisher& finisher, std::vector<Branch>& branches) {
  const auto first = static_cast<int>(branches.size());
  grammar::Tree tree(interpreter, 1);
  const auto objection_to = [&](const Sketch& sketch, bool is_finished) {
    const auto objects = [&](const Topology& each) {
      return ledger.is_on(each.constraint) && !each.allows(sketch, is_finished);
    };
    const auto found = std::ranges::find_if(search.topology, objects);
    return found == search.topology.end() ? -1 : found->constraint;
  };
  const auto enter = [&](int index, const grammar::Design& design) {
    const grammar::Tree::Node& node = tree.nodes()[index];
    const bool is_finished = design.state == search.last_state;
    const Sketch sketch(static_cast<const grammar::rectangular::Layout&>(design));
    Branch branch{index == 0 ? -1 : first + node.parent,
                  index == 0 ? "Start" : interpreter.rules()[node.match.rule].name, sketch};
    // A branch lives if either hand of it does. Otherwise it falls to the constraint that was met last.
    bool lives = false;
    for (const Sketch& hand :
         search.to_scale ? std::vector{sketch} : std::vector{sketch, sketch.mirrored()}) {
      int objection = objection_to(hand, is_finished);
      const bool is_topological = objection >= 0;
      if (objection < 0 && is_finished) objection = finisher.offer(hand, search.to_scale);
      if (!lives && (objection < 0 || objection > branch.pruned_by))
        branch = {branch.parent, branch.rule, hand, objection, is_topological, is_finished};
      lives = lives || objection < 0;
    }
    if (branch.is_topological) ledger.remove_by(branch.pruned_by);
    branches.push_back(std::move(branch));
    return lives && !is_finished;
  };
  tree.grow(root, std::nullopt, {enter});
}

}  // namespace planloom::estimate
