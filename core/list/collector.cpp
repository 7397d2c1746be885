#include "core/list/collector.hpp"

#include "core/search/collection.hpp"
#include "core/search/slice.hpp"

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
    for (Slice slice(stepper_->grammar(), 10'000); slice.take_step() && stepper_->forward();) {
      if (stepper_->phase() == Phase::keep)
        append_record(with_numbered_rooms(stepper_->board().plan()), batch);
    }
    stepper_->grammar().check_fault();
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
