#include "core/list/forks.hpp"

namespace planloom {
namespace {

constexpr unsigned spare_rooms_shift = Automaton::widest % 64;

}  // namespace

Forks::Forks(const Course& course, size_t most_bytes)
    : course_(course),
      most_bytes_(most_bytes),
      key_words_(course.marks().key_words()),
      state_words_((course.automaton().width() + 63 - spare_rooms_shift) / 64 + 1),
      forks_{{.level = static_cast<std::uint16_t>(course.automaton().steps())}},
      known_(course.automaton().steps(), WordTable(state_words_)),
      forced_keys_(1 + key_words_),
      known_marks_(key_words_),
      keys_(known_.size() * key_words_) {}

std::optional<Forks::Arc> Forks::lay_out(const Waypoint& point) {
  std::vector<std::uint64_t> key(key_words_);
  const auto follower =
      key_words_ == 1 ? &Forks::follow<1> : (key_words_ == 2 ? &Forks::follow<2> : &Forks::follow<0>);
  const std::uint32_t child = (this->*follower)(point, key.data());
  if (child == dead_end) return std::nullopt;
  return arc_to(child, key.data());
}

void Forks::finish() {
  known_ = {};
  forced_keys_ = std::vector<std::uint64_t>();
  known_marks_ = WordTable(key_words_);
}

// Sets the variables on the way to the next fork in `key`.
template <size_t Words>
std::uint32_t Forks::follow(Waypoint point, std::uint64_t* key) {
  const size_t words = Words != 0 ? Words : key_words_;
  std::span<const Move> moves;  // stay valid, since deeper levels have their own
  while (true) {
    if (course_.has_ended(point)) return end;
    const Move* last = nullptr;
    int ways = 0;
    moves = course_.automaton().moves(point.level, point.state);
    for (const Move& move : moves) {
      const bool is_allowed = course_.allows(point, move);
      last = is_allowed ? &move : last;
      ways += is_allowed ? 1 : 0;
    }
    if (ways == 0) return dead_end;
    if (ways > 1) break;
    course_.marks().write(point.level, last->choice, {key, words});
    point = course_.after(point, *last);
  }
  State name = point.state;
  name.words[state_words_ - 1] |= static_cast<std::uint64_t>(point.spare_rooms) << spare_rooms_shift;
  WordTable& known = known_[point.level];
  std::uint64_t outcome = known.find(name.words.data());
  if (outcome == 0) {
    outcome = branch<Words>(point, moves);
    known_bytes_ -= known.bytes();
    known.insert(name.words.data(), outcome);
    known_bytes_ += known.bytes();
  }
  const std::uint64_t* const forced = &forced_keys_[outcome >> 32U];
  for (size_t word = 0; word < words; ++word) key[word] |= forced[word];
  return static_cast<std::uint32_t>(outcome);
}

template <size_t Words>
std::uint64_t Forks::branch(const Waypoint& point, std::span<const Move> moves) {
  const size_t words = Words != 0 ? Words : key_words_;
  constexpr std::uint64_t nothing_forced = std::uint64_t{1} << 32U;
  const size_t bytes_before = bytes();
  const size_t first_way = ways_.size();
  std::uint64_t* const key = &keys_[point.level * words];
  if (bytes_before > most_bytes_) crowded_level_ = 0;
  for (const Move& move : moves) {
    if (is_full()) break;
    if (!course_.allows(point, move)) continue;
    for (size_t word = 0; word < words; ++word) key[word] = 0;
    course_.marks().write(point.level, move.choice, {key, words});
    const std::uint32_t child = follow<Words>(course_.after(point, move), key);
    if (child == dead_end) continue;
    ways_.push_back(child);
    for (size_t word = 0; word < words; ++word) ways_.push_back(key[word]);
  }
  std::uint64_t outcome = nothing_forced | dead_end;
  if (is_full()) {
    if (bytes() - bytes_before > most_bytes_ / 8) crowded_level_ = std::max(crowded_level_, point.level);
  } else if (ways_.size() == first_way + 1 + words) {
    outcome = std::uint64_t{forced_keys_.size()} << 32U | ways_[first_way];
    for (size_t word = 0; word < words; ++word) forced_keys_.push_back(ways_[first_way + 1 + word]);
  } else if (ways_.size() > first_way) {
    outcome = nothing_forced | add_fork(point.level, first_way);
  }
  ways_.resize(first_way);
  return outcome;
}

std::uint32_t Forks::add_fork(int level, size_t first_way) {
  Fork fork{static_cast<std::uint32_t>(arcs_.size()), 0, static_cast<std::uint16_t>(level), 0};
  for (size_t way = first_way; way < ways_.size(); way += 1 + key_words_, ++fork.arcs) {
    arcs_.push_back(arc_to(static_cast<std::uint32_t>(ways_[way]), &ways_[way + 1]));
    fork.paths = std::min(fork.paths + forks_[arcs_.back().child].paths, 1e37F);
  }
  forks_.push_back(fork);
  return size() - 1;
}

Forks::Arc Forks::arc_to(std::uint32_t child, const std::uint64_t* key) {
  std::uint64_t marks_end = known_marks_.find(key);
  if (marks_end == 0) {
    marks_.resize(marks_.size() + course_.stride());
    course_.write_marks(key, &marks_[marks_.size() - course_.stride()]);
    known_marks_.insert(key, marks_end = marks_.size());
  }
  return {child, static_cast<std::uint32_t>(marks_end - course_.stride())};
}

size_t Forks::bytes() const {
  return known_bytes_ + known_marks_.bytes() + forks_.size() * sizeof(Fork) + arcs_.size() * sizeof(Arc) +
         (marks_.size() + forced_keys_.size()) * sizeof(std::uint64_t);
}

}  // namespace planloom
