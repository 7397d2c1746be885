#include "core/count/sweep.hpp"
#include "core/list/collector.hpp"
#include "web/shell/worker/counting.hpp"

namespace planloom::web::gallery {
namespace {

// Up to this many plans the rules fill a gallery at once, in the order in which Watch finds them.
constexpr int most_plans_by_rules = 20'000;

// Sends the plans of a link's query, packed for a Collection.
void collect(const std::string& link, const Reply& reply) {
  const Query query = query_in(link);
  const std::optional<Count> total = quick_total(query, 0.02);
  Collector collector(query, choose_method(query, {Goal::list}) == Method::search &&
                                 (!total || *total > most_plans_by_rules));
  std::vector<std::uint8_t> batch;
  for (Metronome metronome(30); !collector.done();) {
    collector.append_batch(batch);
    if (!metronome.ticks() && !collector.done()) continue;
    reply({reinterpret_cast<const char*>(batch.data()), batch.size()}, collector.fraction_done());
    batch.clear();
  }
}

constexpr std::array<JobRunner, 1> runners{{{"collect", collect}}};

}  // namespace

extern const std::span<const JobRunner> job_runners = runners;

}  // namespace planloom::web::gallery
