#include "core/list/course.hpp"

#include <algorithm>

namespace planloom {

Course::Course(Automaton& automaton, const Marks& marks, std::optional<int> rooms)
    : automaton_(automaton),
      marks_(marks),
      rooms_(rooms),
      levels_(automaton.steps()),
      stride_(in_whole_quads(marks.size())),
      most_rooms_from_(levels_ + 1),
      by_variable_(stride_ * marks.key_words() * key_word_bits),
      most_(stride_ * (levels_ + 1)),
      margin_mask_(stride_) {
  std::fill_n(margin_mask_.begin() + marks.key_words(), marks.margins(), ~std::uint64_t{0});
  for (int level = levels_ - 1; level >= 0; --level) {
    most_rooms_from_[level] = most_rooms_from_[level + 1] + automaton.most_rooms_in(level);
    std::uint64_t* const most = &most_[level * stride_];
    std::copy_n(most + stride_, stride_, most);
    unsigned choice = 1U << automaton.variables(level).size();
    for (const Variable variable : automaton.variables(level)) {
      std::uint64_t* const own = &by_variable_[variable * stride_];
      marks.add(level, choice >>= 1U, own, own);
      for (size_t mark = 0; mark < stride_; ++mark) most[mark] += is_negative(own[mark]) ? 0 : own[mark];
    }
  }
}

void Course::write_marks(const std::uint64_t* key, std::uint64_t* marks) const {
  for (int word = 0; word < marks_.key_words(); ++word) {
    for (std::uint64_t bits = key[word]; bits != 0; bits &= bits - 1) {
      const std::uint64_t* const own =
          &by_variable_[((word + 1) * key_word_bits - 1 - std::countr_zero(bits)) * stride_];
      for (size_t mark = 0; mark < stride_; mark += quad_words) quad_at(marks + mark) += quad_at(own + mark);
    }
  }
}

}  // namespace planloom
