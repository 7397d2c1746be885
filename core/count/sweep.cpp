#include "core/count/sweep.hpp"

#include "core/count/burnside.hpp"
#include "core/count/estimates.hpp"
#include "core/count/layer.hpp"
#include "core/model/out_of_reach.hpp"

namespace planloom {
namespace {

// By Share::rows, and then by rooms.
using PassResult = std::vector<std::vector<Count>>;

std::optional<PassResult> run_pass(const Pass& pass, int most_rooms,
                                   const std::function<bool(double)>& goes_on) {
  const Grid& grid = pass.blueprint.grid();
  Automaton automaton =
      automaton_of(pass.blueprint, Encoding(pass.blueprint), most_rooms > 0, pass.by_rows ? State::bits : 0);
  if (automaton.width() > Automaton::widest) throw OutOfReach(grid);
  PassResult result(1);
  Layer layer(automaton, most_rooms);
  Layer next = layer;
  for (int step = 0; step < automaton.steps(); ++step) {
    if (!next.follow(layer, automaton, step)) throw OutOfReach(grid);
    std::swap(layer, next);
    if (pass.by_rows && (step + 1) % grid.columns() == 0) result.push_back(layer.totals());
    if (!goes_on(static_cast<double>(step + 1) / automaton.steps())) return std::nullopt;
  }
  result.front() = layer.totals();
  return result;
}

Subtotal evaluate(const Formula& formula, const std::vector<PassResult>& results, int fewest_rooms,
                  int most_rooms) {
  Subtotal subtotal{formula.grid, std::vector<Count>(most_rooms + 1)};
  for (int rooms = fewest_rooms; rooms <= most_rooms; ++rooms) {
    Count& sum = subtotal.by_rooms[rooms];
    for (const Share& share : formula.shares) sum += results[share.pass][share.rows][rooms] * share.times;
    sum /= formula.group_order;
  }
  return subtotal;
}

}  // namespace

Count Subtotal::total() const {
  Count sum;
  for (const Count& each : by_rooms) sum += each;
  return sum;
}

std::optional<std::vector<Subtotal>> sweep(const Query& query, bool by_rooms, const Progress& progress) {
  const Formulas formulas = formulas_of(blueprints_of(query, Figures::by_widths));
  const int most_rooms = rooms_to_count(query, formulas, by_rooms);
  const double whole = sweep_cost(formulas, most_rooms).seconds;
  double done = 0;
  std::vector<PassResult> results;
  for (const Pass& pass : formulas.passes) {
    const double cost = pass_cost(pass.blueprint, most_rooms).seconds;
    std::optional<PassResult> result = run_pass(pass, most_rooms, [&](double part) {
      return !progress || progress((done + part * cost) / whole, {});
    });
    if (!result) return std::nullopt;
    results.push_back(std::move(*result));
    done += cost;
  }
  std::vector<Subtotal> subtotals;
  subtotals.reserve(formulas.by_blueprint.size());
  for (const Formula& formula : formulas.by_blueprint)
    subtotals.push_back(evaluate(formula, results, query.number("rooms").value_or(0), most_rooms));
  return subtotals;
}

Count total_of(const std::vector<Subtotal>& subtotals) {
  Count sum;
  for (const Subtotal& each : subtotals) sum += each.total();
  return sum;
}

}  // namespace planloom
