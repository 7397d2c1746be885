#include "cli/search_commands.hpp"

#include <fmt/core.h>

#include <atomic>
#include <chrono>
#include <map>
#include <mutex>
#include <thread>

#include "core/format/csv.hpp"
#include "core/format/link.hpp"
#include "core/format/plan_text.hpp"
#include "core/search/narration.hpp"

namespace planloom::cli {
namespace {

// Runs the workload's shard, split again between its threads. Returns the plans found.
std::uint64_t run_threads(const Workload& work, const std::function<Run(int thread)>& run_of) {
  std::atomic<std::uint64_t> found = 0;
  {
    std::vector<std::jthread> threads;
    threads.reserve(work.threads);
    for (int thread = 0; thread < work.threads; ++thread) {
      Run run = run_of(thread);
      run.shard = {work.shard.index + thread * work.shard.count, work.shard.count * work.threads};
      threads.emplace_back([&, run] { found += enumerate(work.query, run).found; });
    }
  }
  return found;
}

// One line on a terminal that rewrites itself, and is wiped at the end. Short runs show nothing.
class ProgressLine {
 public:
  ProgressLine(std::ostream& stream, bool wanted) : stream_(stream), wanted_(wanted) {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() {
    if (shown_) stream_ << wipe << std::flush;
  }

  void show(double fraction) {
    if (!wanted_ || std::chrono::steady_clock::now() < due_) return;
    due_ = std::chrono::steady_clock::now() + interval;
    shown_ = true;
    stream_ << wipe << fmt::format("Searching: roughly {:.1f}% done", 100 * fraction) << std::flush;
  }

 private:
  static constexpr auto interval = std::chrono::milliseconds(500);
  static constexpr std::string_view wipe = "\r\x1b[K";
  std::ostream& stream_;
  bool wanted_;
  bool shown_ = false;
  std::chrono::steady_clock::time_point due_ = std::chrono::steady_clock::now() + interval;
};

void explain_if_empty(const Workload& work, std::uint64_t found, const Console& console) {
  if (found == 0 && work.shard.count == 1) console.err << "No plans. " << why_empty(work.query) << '\n';
}

std::string line_of(const Plan& plan, const Query& query, const ListOptions& options) {
  if (options.format == "json") return plan_json(plan) + '\n';
  if (options.format == "text") return plan_text(plan) + '\n';
  const std::string link = options.site + link_text(plan_link(query, plan));
  return options.format == "csv" ? plan_csv_row(plan, link) : link + '\n';
}

}  // namespace

void count(const Workload& work, const std::string& by, const Console& console) {
  std::vector<std::map<Facts, std::uint64_t>> tables(work.threads);
  std::uint64_t found = 0;
  {
    ProgressLine progress(console.err, console.err_is_terminal);
    found = run_threads(work, [&](int thread) {
      Run run;
      if (!by.empty())
        run.visit = [&, thread](const Plan& plan) { return ++tables[thread][facts_of(plan)] > 0; };
      run.progress = [&, thread](double fraction, const Tally&) {
        if (thread == 0) progress.show(fraction);
        return true;
      };
      return run;
    });
  }
  if (by.empty()) {
    console.out << found << '\n';
  } else {
    const Facet facet = *std::ranges::find(facets, by, [](Facet each) { return name_of(each); });
    std::map<FacetValue, std::uint64_t> rows;
    for (const auto& table : tables) {
      for (const auto& [facts, plans] : table) rows[facts.value(facet)] += plans;
    }
    console.out << by << ",count\n";
    for (const auto& [value, plans] : rows) console.out << value.id << ',' << plans << '\n';
  }
  explain_if_empty(work, found, console);
}

void list(const Workload& work, const ListOptions& options, const Console& console) {
  if (options.format == "csv") console.out << plan_csv_header();
  if (options.limit == 0U) return;
  std::mutex output;
  std::uint64_t written = 0;
  const auto wants_more = [&] { return options.limit != written && console.out.good(); };
  std::uint64_t found = 0;
  {
    ProgressLine progress(console.err, console.err_is_terminal && !console.out_is_terminal);
    found = run_threads(work, [&](int thread) {
      const auto visit = [&](const Plan& plan) {
        const std::string line = line_of(plan, work.query, options);
        const std::scoped_lock lock(output);
        if (!wants_more()) return false;
        console.out << line;
        ++written;
        return wants_more();
      };
      const auto report = [&, thread](double fraction, const Tally&) {
        const std::scoped_lock lock(output);
        // Plans may be far apart; a reader should not wait for the buffer to fill.
        console.out.flush();
        if (thread == 0) progress.show(fraction);
        return wants_more();
      };
      return Run{.visit = visit, .progress = report};
    });
  }
  explain_if_empty(work, found, console);
}

}  // namespace planloom::cli
