#include "core/count/layer.hpp"

#include <algorithm>

namespace planloom {
namespace {

constexpr size_t most_layer_bytes = 320'000'000;

// Returns the top limbs of the sums, joined by OR. Their highest bit is kept clear, so no carry is lost.
template <size_t fixed_limbs>
std::uint64_t add_numbers(std::uint64_t* __restrict to, const std::uint64_t* __restrict from, size_t count,
                          size_t any_limbs) {
  const size_t limbs = fixed_limbs != 0 ? fixed_limbs : any_limbs;
  std::uint64_t tops = 0;
  for (size_t number = 0; number < count; ++number, to += limbs, from += limbs) {
    std::uint64_t carry = 0;
    for (size_t limb = 0; limb < limbs; ++limb) {
      const std::uint64_t sum = to[limb] + from[limb];
      to[limb] = sum + carry;
      carry = sum < from[limb] || to[limb] < sum ? 1 : 0;
    }
    tops |= to[limbs - 1];
  }
  return tops;
}

}  // namespace

Layer::Layer(const Automaton& automaton, int most_rooms)
    : terms_(most_rooms + 1), states_(automaton.width()), rooms_{{0, 0}}, numbers_(terms_) {
  states_.insert({});
  numbers_.front() = 1;
}

bool Layer::follow(Layer& before, Automaton& automaton, int step) {
  for (;; before.widen()) {
    const Outcome outcome = add_moves(before, automaton, step);
    if (outcome != Outcome::overflow) return outcome == Outcome::done;
  }
}

Layer::Outcome Layer::add_moves(const Layer& before, Automaton& automaton, int step) {
  limbs_ = before.limbs_;
  states_.clear();
  rooms_.clear();
  numbers_.clear();
  const size_t most_states = most_layer_bytes / (terms_ * limbs_ * sizeof(std::uint64_t) + 2 * sizeof(State));
  const auto add = limbs_ == 1 ? add_numbers<1> : (limbs_ == 2 ? add_numbers<2> : add_numbers<0>);
  std::uint64_t tops = 0;
  for (std::uint32_t source = 0; source < before.size(); ++source) {
    const Rooms had = before.rooms_[source];
    for (const Move& move : automaton.moves(step, before.state(source))) {
      const State state = automaton.after(step, before.state(source), move);
      const int allowed = terms_ == 1 ? 0 : static_cast<int>(terms_) - 1 - automaton.rooms_owed(step, state);
      const int fewest = had.fewest + move.rooms;
      const int most = std::min(had.most + move.rooms, allowed);
      if (fewest > most) continue;
      const std::uint32_t target = states_.insert(state);
      if (target == rooms_.size()) {
        if (target == most_states) return Outcome::too_large;
        rooms_.emplace_back();
        // Clearing many states' numbers at once is quicker.
        if (numbers_.size() < place(target + 1, 0)) numbers_.resize(place(target + 16, 0));
      }
      Rooms& has = rooms_[target];
      has.fewest = std::min<int>(has.fewest, fewest);
      has.most = std::max<int>(has.most, most);
      tops |= add(&numbers_[place(target, fewest)], before.ways(source, had.fewest).data(), most - fewest + 1,
                  limbs_);
    }
  }
  return tops >> 63U == 0 ? Outcome::done : Outcome::overflow;
}

void Layer::widen() {
  std::vector<std::uint64_t> wider(size() * terms_ * (limbs_ + 1));
  for (size_t number = 0; number < size() * terms_; ++number)
    std::copy_n(&numbers_[number * limbs_], limbs_, &wider[number * (limbs_ + 1)]);
  numbers_ = std::move(wider);
  ++limbs_;
}

std::vector<Count> Layer::totals() const {
  // Half limbs are added up in whole ones, and carried only at the end.
  std::vector<std::uint64_t> halves(2 * terms_ * limbs_);
  for (std::uint32_t index = 0; index < size(); ++index) {
    for (size_t limb = 0; limb < terms_ * limbs_; ++limb) {
      halves[2 * limb] += numbers_[place(index, 0) + limb] & UINT32_MAX;
      halves[2 * limb + 1] += numbers_[place(index, 0) + limb] >> 32U;
    }
  }
  std::vector<Count> sums(terms_);
  for (size_t half = 0; half < halves.size(); ++half) {
    if (halves[half] != 0) sums[half / (2 * limbs_)] += Count(halves[half]) << (32 * (half % (2 * limbs_)));
  }
  return sums;
}

}  // namespace planloom
