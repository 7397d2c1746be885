#include "cli/count_command.hpp"

#include <fmt/core.h>

#include <map>
#include <memory>
#include <numeric>

#include "core/count/census.hpp"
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

Rows rows_by_sweep(const Workload& work, std::optional<Facet> facet, ProgressLine& progress) {
  const Census census(work.query, {facet == Facet::rooms, facet == Facet::kind, facet == Facet::symmetry});
  Rows rows;
  for (const Census::Row& row :
       census.take(progress.as_progress(), work.threads).value_or(std::vector<Census::Row>{}))
    rows[row_of(row.facts, facet)] += row.plans;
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
  constexpr std::array goals{Goal::count, Goal::count_by_rooms, Goal::count_by_class,
                             Goal::count_by_symmetry};
  const Method method = work.method_for(goals[static_cast<size_t>(facet.value_or(Facet::grid))]);
  ProgressLine progress(console, false);
  const Rows rows = method == Method::sweep ? rows_by_sweep(work, facet, progress)
                                            : rows_by_listing(work, method, facet, progress);
  progress.wipe();
  if (console.stopped()) return;
  if (facet) console.out << options.by << ",count\n";
  for (const auto& [value, plans] : rows) console.out << (facet ? value.id + ',' : "") << plans.str() << '\n';
  if (rows.empty() && !facet) console.out << "0\n";
  if (rows.empty()) explain_no_plans(work, console);
}

}  // namespace planloom::cli
