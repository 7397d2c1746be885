#include "core/family/file/memo.hpp"

namespace planloom::file {

void Memo::learn(std::span<const Reading> readings, bool holds) {
  constexpr size_t most_words = 500'000;
  constexpr size_t words_of_a_fork = 16;
  if (words_ > most_words) *this = {};
  int* code = &root_;
  for (const auto& [asked, value] : readings) {
    // The pointer is into a fork's own list, which stays where it is when the forks move.
    if (*code <= 0) {
      *code = static_cast<int>(forks_.size()) + 1;
      forks_.push_back({asked, value});
      words_ += words_of_a_fork;
    }
    Fork& fork = forks_[*code - 1];
    words_ -= fork.next.size();
    if (value < fork.least) {
      fork.next.insert(fork.next.begin(), fork.least - value, unknown);
      fork.least = value;
    }
    if (value - fork.least >= std::ssize(fork.next)) fork.next.resize(value - fork.least + 1, unknown);
    words_ += fork.next.size();
    code = &fork.next[value - fork.least];
  }
  *code = holds ? yes : no;
}

}  // namespace planloom::file
