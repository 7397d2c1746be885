#include "cli/count_command.hpp"

#include <fmt/core.h>

#include <map>
#include <memory>
#include <numeric>

#include "core/count/sweep.hpp"
#include "core/list/checksum.hpp"
#include "core/plan/facts.hpp"
#include "core/plan/input_error.hpp"

namespace planloom::cli {
namespace {

// Without a facet there is one row, or none if there are no plans.
using Rows = std::map<FacetValue, Count>;

FacetValue row_of(const Facts& facts, std::optional<Facet> facet) {
  return facet ? facts.value(*facet) : FacetValue{};
}

Rows rows_by_sweep(const Query& query, std::optional<Facet> facet, ProgressLine& progress) {
  Rows rows;
  const auto subtotals = sweep(query, facet == Facet::rooms, progress.as_progress());
  for (const Subtotal& subtotal : subtotals.value_or(std::vector<Subtotal>{})) {
    for (size_t rooms = 0; rooms < subtotal.by_rooms.size(); ++rooms) {
      if (subtotal.by_rooms[rooms] == 0) continue;
      rows[row_of({subtotal.grid, static_cast<std::uint16_t>(rooms)}, facet)] += subtotal.by_rooms[rooms];
    }
  }
  return rows;
}

Rows rows_by_listing(const Workload& work, Method method, std::optional<Facet> facet,
                     ProgressLine& progress) {
  std::vector<std::map<Facts, std::uint64_t>> tables(work.threads);
  const std::uint64_t found = run_listing(work, method, progress, [&](int thread) {
    Sink sink;
    if (!facet) return sink;
    sink.take_plan = [&, thread](const Plan& plan) { return ++tables[thread][facts_of(plan)] > 0; };
    if (facet != Facet::grid) return sink;
    sink.take_batch = [&, thread](const Batch& batch) {
      if (batch.size() > 0) tables[thread][{batch.encoding->grid()}] += batch.size();
      return true;
    };
    return sink;
  });
  Rows rows;
  if (!facet && found > 0) rows[{}] = found;
  for (const auto& table : tables) {
    for (const auto& [facts, plans] : table) rows[row_of(facts, facet)] += plans;
  }
  return rows;
}

void print_checksum(const Workload& work, const Console& console) {
  if (!work.query.family().file.expired())
    throw InputError("Option checksum is for the built-in families. Compare a file with planloom check.");
  if (!has_blueprints(work.query))
    throw InputError("Option checksum needs every rule switched on, and the usual threading.");
  if (work.method == Method::sweep)
    throw InputError("Option checksum needs the method rules or search, which visit each plan.");
  const Method method =
      choose_method(work.query, {Goal::count, work.method.value_or(Method::search), work.shard.count});
  std::vector<std::uint64_t> values(work.threads);
  ProgressLine progress(console, false);
  const std::uint64_t found = run_listing(work, method, progress, [&](int thread) {
    const auto add = [&values, thread, checksum = std::make_shared<Checksum>(work.query)](const auto& plans) {
      checksum->add(plans);
      values[thread] = checksum->value();
      return true;
    };
    return Sink{add, add};
  });
  progress.wipe();
  if (!console.stopped())
    console.out << fmt::format("{} {:016x}\n", found, std::reduce(values.begin(), values.end()));
}

}  // namespace

void count(const Workload& work, const CountOptions& options, const Console& console) {
  if (options.checksum && !options.by.empty())
    throw InputError("Give either option checksum or option by, not both.");
  if (options.checksum) return print_checksum(work, console);

  const auto* const named = std::ranges::find(facets, options.by, [](Facet each) { return name_of(each); });
  const std::optional<Facet> facet = named == facets.end() ? std::nullopt : std::optional(*named);
  const Goal by_other = facet == Facet::rooms ? Goal::count_by_rooms : Goal::count_by_facts;
  const Method method = work.method_for(!facet || facet == Facet::grid ? Goal::count : by_other);
  ProgressLine progress(console, false);
  const Rows rows = method == Method::sweep ? rows_by_sweep(work.query, facet, progress)
                                            : rows_by_listing(work, method, facet, progress);
  progress.wipe();
  if (console.stopped()) return;
  if (facet) console.out << options.by << ",count\n";
  for (const auto& [value, plans] : rows) console.out << (facet ? value.id + ',' : "") << plans.str() << '\n';
  if (rows.empty() && !facet) console.out << "0\n";
  if (rows.empty()) explain_no_plans(work, console);
}

}  // namespace planloom::cli
