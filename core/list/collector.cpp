#include "core/list/collector.hpp"

#include "core/search/collection.hpp"

namespace planloom {

Collector::Collector(const Query& query, bool by_search) {
  if (by_search) {
    lister_.emplace(query);
  } else {
    stepper_.emplace(query.grammar());
  }
}

void Collector::append_batch(std::vector<std::uint8_t>& batch) {
  if (stepper_) {
    for (int steps = 0; steps < 10'000 && stepper_->forward(); ++steps) {
      if (stepper_->phase() == Phase::keep)
        append_record(with_numbered_rooms(stepper_->board().plan()), batch);
    }
    done_ = stepper_->phase() == Phase::done;
    return;
  }
  const std::optional<Batch> plans = lister_->next();
  done_ = !plans;
  Plan plan;
  for (size_t index = 0; plans && index < plans->size(); ++index) {
    plans->encoding->decode(plans->key(index), plan);
    append_record(plan, batch);
  }
}

}  // namespace planloom
