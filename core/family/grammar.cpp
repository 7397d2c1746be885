#include "core/family/grammar.hpp"

#include <algorithm>
#include <utility>

#include "core/plan/input_error.hpp"

namespace planloom {

void Grammar::add_rule(Rule rule) {
  rules_by_neighbourhood_.resize(neighbourhoods.size());
  rules_by_neighbourhood_[rule.neighbourhood].push_back(static_cast<int>(rules_.size()));
  rules_.push_back(std::move(rule));
}

void Grammar::switch_off(std::string_view id) {
  const auto rule = std::ranges::find(rules_, id, &Rule::id);
  if (rule == rules_.end()) {
    std::vector<std::string> ids;
    ids.reserve(rules_.size());
    for (const Rule& each : rules_) ids.push_back(each.id);
    throw InputError("Unknown rule " + quote(id) + " in option without. The rules are " +
                     join_words(ids, "and") + ".");
  }
  rule->predicates.insert(rule->predicates.begin(), {"", "The rule is switched on", "a rule is switched off",
                                                     [](const Board&) { return false; },
                                                     [name = rule->id](const Board&) { return name; }});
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
