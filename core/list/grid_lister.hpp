#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "core/list/dealer.hpp"
#include "core/list/tails.hpp"
#include "core/model/alignment.hpp"

namespace planloom {

// Its steps give the order in which a blueprint's plans are listed.
Automaton listing_automaton(const Blueprint& blueprint, const Encoding& encoding);

// Lists the canonical plans of one blueprint. It walks the forks down to one with an ending, and then tests
// that beginning with every row of the ending at once.
class GridLister {
 public:
  // Throws OutOfReach.
  GridLister(const Blueprint& blueprint, Dealer& dealer);
  // Forks beyond `most_bytes` are laid out a part at a time.
  GridLister(const Blueprint& blueprint, Dealer& dealer, size_t most_bytes);
  GridLister(const GridLister&) = delete;
  GridLister& operator=(const GridLister&) = delete;
  ~GridLister();

  const Encoding& encoding() const { return encoding_; }
  bool done() const;
  double fraction_done() const;

  // The keys of the next plans, one after another. Returns soon even if there are none.
  std::span<const std::uint64_t> next_keys();

 private:
  struct Parts;

  Encoding encoding_;
  std::unique_ptr<Parts> parts_;
};

}  // namespace planloom
