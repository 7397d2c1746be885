#include "web/engine/errands.hpp"

#include <fmt/core.h>

#include <chrono>

#include "core/count/methods.hpp"
#include "core/count/sampler.hpp"
#include "core/count/sweep.hpp"
#include "core/format/fragment.hpp"
#include "core/format/plan_code.hpp"
#include "core/list/checksum.hpp"
#include "core/list/collector.hpp"
#include "core/plan/input_error.hpp"

namespace planloom::engine {
namespace {

using Lines = std::vector<std::string>;

// A tab has less patience, and perhaps less memory, than a terminal.
constexpr double longest_wait = 20;  // seconds
// Up to this many plans the rules fill a gallery at once, in the order in which Watch finds them.
constexpr int most_plans_by_rules = 20'000;

Query query_in(const std::string& link) {
  Fragment fragment(link);
  fragment.take("v");
  const Family& family = find_family(fragment.take("family").value_or(""));
  return {family, fragment.pairs()};
}

// True at most once in each interval.
class Metronome {
 public:
  explicit Metronome(int milliseconds) : interval_(milliseconds) {}

  bool ticks() {
    const Clock::time_point now = Clock::now();
    if (now < due_) return false;
    due_ = now + interval_;
    return true;
  }

 private:
  using Clock = std::chrono::steady_clock;
  std::chrono::milliseconds interval_;
  Clock::time_point due_ = Clock::now() + interval_;
};

// Reports progress as the stretch from `first` to `last` of the whole errand.
Progress progress_to(const Reply& reply, double first, double last) {
  return [&reply, first, last, metronome = Metronome(200)](double fraction, const Tally&) mutable {
    if (metronome.ticks()) reply("", first + (last - first) * fraction);
    return true;
  };
}

Count count_of(const Query& query, const Progress& progress) {
  const Method method = choose_method(query, {.most_seconds = longest_wait});
  if (method == Method::sweep) return total_of(*sweep(query, false, progress));
  if (method == Method::rules) return enumerate(query, {.progress = progress}).found;
  Lister lister(query);
  std::uint64_t found = 0;
  while (const std::optional<Batch> batch = lister.next()) {
    found += batch->size();
    progress(lister.fraction_done(), {found});
  }
  return found;
}

void collect(const Lines& input, const Reply& reply) {
  const Query query = query_in(input.at(0));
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

void total(const Lines& input, const Reply& reply) {
  const Query query = query_in(input.at(0));
  if (has_blueprints(query) && is_in_reach(query, {.most_seconds = longest_wait}))
    reply(count_of(query, progress_to(reply, 0, 1)).str(), 1);
}

void sample(const Lines& input, const Reply& reply) {
  const Query query = query_in(input.at(0));
  choose_method(query, {.goal = Goal::sample, .most_seconds = longest_wait});
  Sampler sampler(query, std::stoull(input.at(1)), progress_to(reply, 0, 0.5));
  if (!sampler.has_plans()) throw InputError("There are no plans to draw from.");
  reply(plan_code(sampler.draw(1, progress_to(reply, 0.5, 1)).front()), 1);
}

void counts(const Lines& input, const Reply& reply) {
  double done = 0;
  for (const std::string& link : input) {
    const Count count = count_of(query_in(link), [](double, const Tally&) { return true; });
    reply(link + " " + count.str() + "\n", ++done / static_cast<double>(input.size()));
  }
}

void checksum(const Lines& input, const Reply& reply) {
  const Query query = query_in(input.at(0));
  Lister lister(query, {std::stoi(input.at(1)), std::stoi(input.at(2))});
  Checksum sum(query);
  std::uint64_t found = 0;
  while (const std::optional<Batch> batch = lister.next()) {
    found += batch->size();
    sum.add(*batch);
  }
  reply(fmt::format("{} {:016x}", found, sum.value()), 1);
}

}  // namespace

void run_errand(std::string_view name, const std::string& input, const Reply& reply) {
  Lines lines(1);
  for (const char symbol : input) {
    if (symbol == '\n') {
      lines.emplace_back();
    } else {
      lines.back() += symbol;
    }
  }
  constexpr std::array<std::pair<std::string_view, void (*)(const Lines&, const Reply&)>, 5> errands{
      {{"collect", collect},
       {"total", total},
       {"sample", sample},
       {"counts", counts},
       {"checksum", checksum}}};
  for (const auto& [known, run] : errands) {
    if (known == name) return run(lines, reply);
  }
  throw InputError("Unknown errand " + quote(name) + ".");
}

}  // namespace planloom::engine
