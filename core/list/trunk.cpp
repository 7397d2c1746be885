#include "core/list/trunk.hpp"

#include <algorithm>

namespace planloom {

Trunk::Trunk(const Course& course, Dealer& dealer, int level)
    : course_(course),
      dealer_(dealer),
      dealing_level_(level),
      last_level_(level),
      path_{{course.start()}},
      marks_((course.automaton().steps() + 1) * course.stride()) {}

double Trunk::fraction_done() const {
  double fraction = path_.empty() ? 1 : 0;
  double share = 1;
  for (const Knot& knot : path_) {
    share /= static_cast<double>(std::max<size_t>(knot.moves, 1));
    fraction += share * static_cast<double>(std::max<size_t>(knot.moves_made, 1) - 1);
  }
  return fraction;
}

std::optional<Waypoint> Trunk::next_bough() {
  Knot& knot = path_.back();
  const int level = knot.point.level;
  const std::span<const Move> moves = course_.automaton().moves(level, knot.point.state);
  knot.moves = moves.size();
  if (knot.moves_made == knot.moves) {
    path_.pop_back();
    return std::nullopt;
  }
  const Move& move = moves[knot.moves_made++];
  if (!course_.allows(knot.point, move)) return std::nullopt;
  std::uint64_t* const after = &marks_[path_.size() * course_.stride()];
  course_.marks().add(level, move.choice, after - course_.stride(), after);
  if (course_.is_hopeless(after, course_.most_from(level + 1))) return std::nullopt;
  if (level == dealing_level_ && !dealer_.takes_next()) return std::nullopt;
  const Waypoint point = course_.after(knot.point, move);
  if (level == last_level_) return point;
  path_.push_back({point});
  return std::nullopt;
}

void Trunk::take_in(const Waypoint& bough, int level) {
  last_level_ = std::max(bough.level, level);
  path_.push_back({bough});
}

}  // namespace planloom
