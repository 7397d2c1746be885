#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "core/family/grammar.hpp"
#include "core/search/position.hpp"

namespace planloom {

// One level of the search: a stitch, the rules that apply to it, and the one being tried.
struct Choice {
  int stitch = 0;
  RuleSet applicable = 0;
  int rule = -1;   // none while the stitch is only threaded
  int mark = 0;    // the board's mark before the rule
  int count = 0;   // of the rules that apply
  int place = -1;  // among them, of the one being tried
};

// The paper's GENERATE with an explicit stack, one event at a time and in either direction.
// It holds one partial colouring and no history, and is cheap to copy.
class Stepper {
 public:
  explicit Stepper(std::shared_ptr<const Grammar> grammar);

  // The search at a position, or nothing if it never stands there. Only the walls of the colouring
  // count, not its numbers. The tally is that of the position alone until set_tally says otherwise.
  static std::optional<Stepper> at(std::shared_ptr<const Grammar> grammar, const Position& position);

  // The search on this colouring's pattern, threaded at the first stitch from which no rule leads towards it.
  // If the rules do build it, at its last rule. Nothing if no search begins on that pattern.
  static std::optional<Stepper> towards(std::shared_ptr<const Grammar> grammar, const Plan& colouring);

  // Each returns false, and does nothing, at the end that it moves towards.
  bool forward();
  bool back();
  // After a rule is applied: passes over everything that would follow from it.
  void skip_subtree() { phase_ = Phase::backtrack; }

  // At a stitch that is threaded: applies the rule in this place among those that apply, as if the earlier
  // ones had been tried. The tally is left as it is.
  void take_branch(int place) { apply(place); }
  // Goes back to where the latest stitch was only threaded. Likewise.
  void return_to_thread();
  // Lays out another grid or pattern. Likewise.
  void go_to_start(int index);

  Phase phase() const { return phase_; }
  bool at_beginning() const { return start_index_ == 0 && (phase_ == Phase::start || phase_ == Phase::done); }
  Position position() const;
  const Tally& tally() const { return tally_; }
  void set_tally(const Tally& tally) { tally_ = tally; }

  const Grammar& grammar() const { return *grammar_; }
  const std::shared_ptr<const Grammar>& shared_grammar() const { return grammar_; }
  int start_index() const { return start_index_; }
  // Not to be used once the search is done.
  const Board& board() const { return board_; }
  std::span<const Choice> choices() const { return choices_; }
  // The rules that apply at the latest choice.
  std::span<const int> branches() const { return std::span(branches_).last(choices_.back().count); }
  // An index into the start's symmetries, while one is tested and at a rejection.
  int symmetry() const { return symmetry_; }
  int symmetry_count() const;

  // Compares like the order in which the search reaches positions.
  std::vector<int> order_key() const;
  // Knuth's estimate of the share of the search that is done: it takes sibling subtrees to be equal.
  double fraction_done() const;

 private:
  void enter_start(int index);
  bool push_choice();
  void pop_choice();
  void apply(int place);
  void undo();
  void leave_choice();
  void step_back_into_choice();
  bool discard();
  void test_from(int symmetry);
  void step_back_into_verdict();
  bool image_comes_first() const;
  bool enter_start_of(const Plan& colouring);
  bool follow(const Plan& colouring, std::optional<Stepper>* furthest);
  bool advance_to(const Position& position);

  std::shared_ptr<const Grammar> grammar_;
  int start_index_ = 0;
  Board board_;
  std::vector<Choice> choices_;
  std::vector<int> branches_;  // of each choice in turn
  Phase phase_ = Phase::start;
  int symmetry_ = 0;
  Tally tally_;
};

}  // namespace planloom
