#include "core/list/sifter.hpp"

namespace planloom {

Sifter::Sifter(const Marks& marks, AlignmentTest alignment)
    : marks_(marks),
      alignment_(std::move(alignment)),
      words_(marks.key_words()),
      is_always_slow_(alignment_.is_needed() || marks.symmetries() > marks.margins()),
      open_(marks.margins()),
      keys_((batch_plans + Endings::longest) * words_ + Endings::slack) {}

void Sifter::sift_slowly(const std::uint64_t* beginning, const Ending& ending,
                         std::span<const OpenMargin> margins) {
  for (size_t row = 0; row < ending.rows; ++row) {
    std::uint64_t below_zero = 0;
    std::uint64_t below_one = 0;
    for (const OpenMargin& margin : margins) {
      below_zero |= margin.head_start + margin.column[row];
      below_one |= margin.head_start + margin.column[row] - 1;
    }
    if (is_negative(below_zero)) continue;
    const std::span key(&keys_[written_], words_);
    for (size_t word = 0; word < key.size(); ++word)
      key[word] = beginning[word] | ending.keys[row * key.size() + word];
    const auto loses_tie = [&](const OpenMargin& margin) {
      return margin.head_start + margin.column[row] == 0 &&
             marks_.copy_wins_tie(key, static_cast<int>((margin.column - ending.margins) / ending.rows));
    };
    if (marks_.heads_can_tie() && is_negative(below_one) && std::ranges::any_of(margins, loses_tie)) continue;
    if (!is_always_slow_ || passes_slow_tests(key)) written_ += words_;
  }
}

bool Sifter::passes_slow_tests(Key key) {
  for (int symmetry = marks_.margins(); symmetry < marks_.symmetries(); ++symmetry) {
    if (marks_.copy_comes_first(key, symmetry)) return false;
  }
  return (!alignment_.is_needed() || alignment_.passes(key)) && (dealer_ == nullptr || dealer_->takes_next());
}

}  // namespace planloom
