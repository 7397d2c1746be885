#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "core/list/grid_lister.hpp"

namespace planloom {

// Plans of one blueprint, as keys that lie one after another.
struct Batch {
  int blueprint = 0;
  const Encoding* encoding = nullptr;
  std::span<const std::uint64_t> words;

  size_t size() const { return words.size() / encoding->words(); }
  Key key(size_t index) const { return words.subspan(index * encoding->words(), encoding->words()); }
};

// The method `search`: the same plans as the rules give, a batch at a time.
class Lister {
 public:
  // The query must have blueprints.
  explicit Lister(const Query& query, Shard shard = {}, Shard thread = {})
      : blueprints_(blueprints_of(query)), dealer_(shard, thread) {}
  // Lists the blueprints that `claim` names, until it names one past the last.
  Lister(const Query& query, std::function<int()> claim) : Lister(query) { claim_ = std::move(claim); }
  Lister(const Lister&) = delete;
  Lister& operator=(const Lister&) = delete;

  // Nothing at the end. A batch may be empty, and is valid until the next call. Throws OutOfReach.
  std::optional<Batch> next();
  // Takes all grids to be equally large, and to come in order.
  double fraction_done() const;

 private:
  Blueprints blueprints_;
  Dealer dealer_;
  std::function<int()> claim_;

  int index_ = -1;
  std::unique_ptr<GridLister> grid_;
};

}  // namespace planloom
