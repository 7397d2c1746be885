// Puts a stepper at a position without replaying the search: each stitch takes the one rule whose
// walls agree with the given colouring.
#include <algorithm>
#include <utility>

#include "core/search/stepper.hpp"

namespace planloom {
namespace {

bool has_pattern(const Plan& colouring, const Plan& pattern) {
  const auto is_shaded = [](Colour colour) { return colour == shaded; };
  return colouring.grid == pattern.grid &&
         std::ranges::equal(colouring.cells, pattern.cells, {}, is_shaded, is_shaded);
}

// Whether the target has every cell that the board has coloured, with the same walls between them.
bool leads_to(const Board& board, const Plan& target) {
  const Grid& grid = target.grid;
  for (int cell = 0; cell < std::ssize(target.cells); ++cell) {
    if (board.colour(cell) == uncoloured) continue;
    if (target.cells[cell] == uncoloured) return false;
    for (int axis = 0; axis < grid.dimensions(); ++axis) {
      const int next = grid.neighbour(cell, axis, 1);
      if (next == no_cell || board.colour(next) == uncoloured) continue;
      if ((board.colour(cell) == board.colour(next)) != (target.cells[cell] == target.cells[next]))
        return false;
    }
  }
  return true;
}

}  // namespace

std::optional<Stepper> Stepper::at(std::shared_ptr<const Grammar> grammar, const Position& position) {
  Stepper stepper(std::move(grammar));
  const Grammar& rules = stepper.grammar();
  if (position.phase == Phase::done) {
    stepper.enter_start(rules.start_count);
    return stepper;
  }
  for (int index = 0; index < rules.start_count; ++index) {
    if (!has_pattern(position.colouring, rules.starting_pattern(index))) continue;
    stepper.enter_start(index);
    if (stepper.follow(position.colouring) && stepper.advance_to(position)) return stepper;
    break;
  }
  return std::nullopt;
}

bool Stepper::follow(const Plan& colouring) {
  const auto free_cells = std::ranges::count(colouring.cells, uncoloured);
  while (std::ranges::count(board_.cells(), uncoloured) > free_cells) {
    push_choice();
    const auto fits = [&](int rule) {
      if ((choices_.back().applicable >> rule & 1U) == 0) return false;
      apply(rule);
      if (leads_to(board_, colouring)) return true;
      undo();
      return false;
    };
    int rule = 0;
    while (rule < std::ssize(grammar_->rules()) && !fits(rule)) ++rule;
    if (choices_.back().rule < 0) return false;
  }
  return true;
}

bool Stepper::advance_to(const Position& position) {
  if (position.phase == Phase::backtrack && phase_ == Phase::apply) skip_subtree();
  const auto arrived = [&] {
    return phase_ == position.phase &&
           (!tests_symmetry(phase_) || board_.start().canonical.symmetries()[symmetry_] == position.symmetry);
  };
  while (!arrived()) {
    // From these phases the next step would change the colouring.
    if (phase_ == Phase::thread || phase_ >= Phase::keep) return false;
    forward();
  }
  return true;
}

}  // namespace planloom
