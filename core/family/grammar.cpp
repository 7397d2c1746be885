#include "core/family/grammar.hpp"

#include <algorithm>
#include <utility>

namespace planloom {

void Grammar::add_rule(Rule rule) {
  rules_by_neighbourhood_.resize(neighbourhoods.size());
  rules_by_neighbourhood_[rule.neighbourhood].push_back(static_cast<int>(rules_.size()));
  rules_.push_back(std::move(rule));
}

RuleSet Grammar::applicable(const Board& board) const {
  RuleSet found = 0;
  const auto holds = [&](const Predicate& predicate) { return predicate.holds(board); };
  for (const int index : rules_by_neighbourhood_[classify(board)]) {
    if (std::ranges::all_of(rules_[index].predicates, holds)) found |= RuleSet{1} << index;
  }
  return found;
}

void Grammar::start_on_blank(std::vector<Grid> grids) {
  start_count = static_cast<int>(grids.size());
  starting_pattern = [grids = std::move(grids)](int index) { return Plan::blank(grids[index]); };
}

}  // namespace planloom
