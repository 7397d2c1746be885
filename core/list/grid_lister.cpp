#include "core/list/grid_lister.hpp"

#include <algorithm>

#include "core/model/out_of_reach.hpp"

namespace planloom {
namespace {

constexpr size_t batch_plans = 1024;
constexpr int batch_forks = 20'000;
constexpr float fewest_paths_to_deal_by_node = 100'000;
constexpr float pieces_per_shard = 1024;

// Along the thread, plans come in the rules' order and the first rows decide more of the isomorph test.
// That is worth wider states, up to those of nine columns.
constexpr int ample_width = 18;

Diagram diagram_within_reach(Automaton& automaton, const Blueprint& blueprint) {
  std::optional<Diagram> diagram = diagram_of(automaton, blueprint.demands.rooms);
  if (!diagram) throw OutOfReach(blueprint.grid());
  return std::move(*diagram);
}

bool is_negative(std::uint64_t mark) { return static_cast<std::int64_t>(mark) < 0; }

}  // namespace

Automaton listing_automaton(const Blueprint& blueprint, const Encoding& encoding) {
  return automaton_of(blueprint, encoding, blueprint.demands.rooms.has_value(), ample_width);
}

GridLister::GridLister(const Blueprint& blueprint, Dealer& dealer)
    : dealer_(dealer),
      encoding_(blueprint),
      automaton_(listing_automaton(blueprint, encoding_)),
      diagram_(diagram_within_reach(automaton_, blueprint)),
      marks_(encoding_, automaton_, blueprint.equivalences),
      alignment_(blueprint, encoding_),
      deals_plans_(dealer.shards() > 1 && diagram_.paths() < fewest_paths_to_deal_by_node),
      deal_at_(std::max(1.0F, diagram_.paths() / pieces_per_shard / static_cast<float>(dealer.shards()))),
      tails_(diagram_, marks_, dealer.hands() == 1 || deals_plans_ ? Tails::longest : deal_at_,
             dealer.hands()),
      path_marks_((diagram_.levels.size() + 1) * marks_.size()),
      below_zero_(static_cast<size_t>(tails_.threshold())),
      below_one_(below_zero_.size()),
      survivors_(below_zero_.size()),
      keys_((batch_plans + below_zero_.size()) * marks_.key_words()) {
  if (diagram_.paths() > 0)
    path_.push_back({.end = diagram_.levels.front().first_arc[1], .dealt = deals_plans_});
}

std::span<const std::uint64_t> GridLister::next_keys() {
  key_words_written_ = 0;
  const size_t enough = batch_plans * marks_.key_words();
  for (int forks = 0; forks < batch_forks && key_words_written_ < enough && !done(); ++forks) {
    Fork& fork = path_.back();
    if (fork.arc == fork.end) {
      path_.pop_back();
      continue;
    }
    const Diagram::Arc arc = diagram_.levels[fork.level].arcs[fork.arc++];
    marks_.add(fork.level, arc.choice, marks_at(path_.size() - 1), marks_at(path_.size()));
    descend(fork.level + 1, arc.child, fork.dealt);
  }
  return std::span(keys_).first(key_words_written_);
}

// Goes down to the next fork or tail.
void GridLister::descend(int level, std::uint32_t node, bool dealt) {
  const float paths = diagram_.levels[level].paths[node];
  const bool is_piece = !dealt && paths <= deal_at_;
  const bool is_taken = !is_piece || dealer_.takes_next();
  if (!is_taken || paths <= tails_.threshold()) {
    if (is_taken) finish(tails_.of(level, node));
    passed_ += paths;
    return;
  }
  std::uint64_t* const marks = marks_at(path_.size());
  for (;; ++level) {
    const Diagram::Level& here = diagram_.levels[level];
    const std::uint32_t first = here.first_arc[node];
    if (here.first_arc[node + 1] - first > 1) {
      path_.push_back({level, first, here.first_arc[node + 1], dealt || is_piece});
      return;
    }
    if (here.arcs[first].choice != 0) marks_.add(level, here.arcs[first].choice, marks, marks);
    node = here.arcs[first].child;
  }
}

// Leaves the rows whose margins are all at least 0 in `survivors_`, and returns how many there are.
size_t GridLister::sift(const Tail& tail) {
  const std::uint64_t* const beginning = marks_at(path_.size());
  undecided_.clear();
  for (int mark = marks_.key_words(); mark < marks_.size(); ++mark) {
    const auto margin = static_cast<std::int64_t>(beginning[mark]);
    if (margin + tail.most(mark) < 0) return 0;
    if (margin + tail.least(mark) <= 0) undecided_.push_back(mark);
  }
  // Only the sign bits matter. These loops have no branches, and compile to vector instructions.
  const size_t rows = tail.size();
  std::uint64_t* __restrict const below_zero = below_zero_.data();
  std::uint64_t* __restrict const below_one = below_one_.data();
  std::fill_n(below_zero, rows, 0);
  std::fill_n(below_one, rows, 0);
  for (const int mark : undecided_) {
    const std::uint64_t* __restrict const ends = tail.column(mark);
    const std::uint64_t margin = beginning[mark];
    for (size_t row = 0; row < rows; ++row) {
      below_zero[row] |= margin + ends[row];
      below_one[row] |= margin + ends[row] - 1;
    }
  }
  std::uint32_t* const survivors = survivors_.data();
  size_t count = 0;
  for (size_t row = 0; row < rows; ++row) {
    survivors[count] = row;
    count += ~below_zero[row] >> 63U;
  }
  return count;
}

void GridLister::finish(const Tail& tail) {
  const size_t count = sift(tail);
  const std::uint64_t* const beginning = marks_at(path_.size());
  const size_t words = marks_.key_words();
  std::uint64_t* const keys = keys_.data() + key_words_written_;
  const std::uint32_t* const survivors = survivors_.data();
  std::uint64_t ties = 0;
  for (size_t word = 0; word < words; ++word) {
    const std::uint64_t* const ends = tail.column(static_cast<int>(word));
    const std::uint64_t start = beginning[word];
    for (size_t i = 0; i < count; ++i) keys[i * words + word] = start | ends[survivors[i]];
  }
  for (size_t i = 0; marks_.heads_can_tie() && i < count; ++i) ties |= below_one_[survivors[i]];

  size_t kept = count;
  if (is_negative(ties) || deals_plans_ || alignment_.is_needed() || marks_.symmetries() > marks_.margins()) {
    kept = 0;
    for (size_t i = 0; i < count; ++i) {
      const Key key(keys + i * words, words);
      if (!passes_slow_tests(tail, survivors[i], key)) continue;
      if (kept < i) std::ranges::copy(key, keys + kept * words);
      ++kept;
    }
  }
  key_words_written_ += kept * words;
}

bool GridLister::passes_slow_tests(const Tail& tail, size_t row, Key key) {
  if (marks_.heads_can_tie() && is_negative(below_one_[row])) {
    for (const int mark : undecided_) {
      const bool tied = marks_at(path_.size())[mark] + tail.column(mark)[row] == 0;
      if (tied && marks_.copy_comes_first(key, mark - marks_.key_words())) return false;
    }
  }
  for (int symmetry = marks_.margins(); symmetry < marks_.symmetries(); ++symmetry) {
    if (marks_.copy_comes_first(key, symmetry)) return false;
  }
  return (!alignment_.is_needed() || alignment_.passes(key)) && (!deals_plans_ || dealer_.takes_next());
}

}  // namespace planloom
