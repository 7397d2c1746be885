#include "core/list/fork_walk.hpp"

namespace planloom {

ForkWalk::ForkWalk(const Course& course, const Forks& forks, Sifter& sifter)
    : course_(course),
      forks_(forks),
      sifter_(sifter),
      endings_(course, forks),
      // Until it is fitted. Endings with many margins take longer to write than they save.
      ending_length_(course.stride() > 12 ? 1 : 32),
      path_(course.automaton().steps() + 1),
      marks_((path_.size() + 1) * course.stride()) {}

void ForkWalk::fit_to(std::uint32_t root, int walkers, Dealer* dealer, float piece) {
  dealer_ = dealer;
  piece_ = piece;
  ending_length_ = endings_.best_length(root, dealer == nullptr ? Endings::longest : piece, walkers);
}

void ForkWalk::start(const std::uint64_t* marks, Forks::Arc arc) {
  std::copy_n(marks, course_.stride(), marks_.begin());
  first_ = arc;
  path_[0] = {&first_, &first_ + 1, dealer_ == nullptr};
  depth_ = 1;
}

template <Vectors Kind>
void ForkWalk::walk() {
  constexpr int arcs_at_a_time = 20'000;
  const size_t stride = course_.stride();
  size_t depth = depth_;
  double passed = passed_;
  for (int arcs = 0; arcs < arcs_at_a_time && depth > 0 && !sifter_.has_batch(); ++arcs) {
    Turning& turning = path_[depth - 1];
    if (turning.next == turning.end) {
      --depth;
      continue;
    }
    const Forks::Arc arc = *turning.next++;
    const Forks::Fork& fork = forks_[arc.child];
    const bool is_piece = !turning.is_dealt && fork.paths <= piece_;
    const bool is_dealt = turning.is_dealt || is_piece;
    std::uint64_t* const marks = &marks_[depth * stride];
    const std::uint64_t* const added = forks_.marks_of(arc);
    for (size_t mark = 0; mark < stride; mark += quad_words)
      quad_at(marks + mark) = quad_at(marks - stride + mark) + quad_at(added + mark);

    // Nothing is cut off above the pieces, so that a shard always has the same plans.
    const bool is_wanted = (!is_piece || dealer_->takes_next()) &&
                           !(is_dealt && course_.is_hopeless(marks, course_.most_from(fork.level)));
    if (is_wanted && fork.paths > ending_length_) {
      const std::span<const Forks::Arc> below = forks_.arcs_of(fork);
      path_[depth++] = {below.data(), below.data() + below.size(), is_dealt};
      continue;
    }
    passed += fork.paths;
    if (!is_wanted) continue;
    const Ending ending = endings_.of(arc.child);
    if (!course_.is_hopeless(marks, ending.most)) sifter_.sift<Kind>(marks, ending);
  }
  depth_ = depth;
  passed_ = passed;
}

void ForkWalk::go_on() {
  with_usable_vectors([this](auto kind) { walk<decltype(kind)::value>(); });
}

}  // namespace planloom
