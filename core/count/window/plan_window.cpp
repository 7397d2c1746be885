#include "core/count/window/plan_window.hpp"

#include <algorithm>

#include "core/count/methods.hpp"

namespace planloom {
namespace {

constexpr double most_window_bytes = 400e6;
constexpr size_t stretches_kept = 4;

// With more figures than this, the plans that have none are already more than a link has ever reached.
Figures figures_for(const Query& query) {
  return blueprints_of(query).count > 1500 ? Figures::by_widths : Figures::one_by_one;
}

Census whole_census(const Query& query) {
  const bool is_plane = !is_solid(blueprints_of(query, Figures::by_widths).at(0).grid());
  return {query, {true, is_plane, true}, figures_for(query)};
}

}  // namespace

bool PlanWindow::is_in_reach(const Query& query, double seconds) {
  if (!can_sweep(query)) return false;
  const Blueprints blueprints = blueprints_of(query, Figures::by_widths);
  for (int index = 0; index < blueprints.count; ++index) {
    const Blueprint blueprint = blueprints.at(index);
    if (blueprint.grid().dimensions() > Subgroups::most_dimensions ||
        diagram_cost(blueprint).bytes > most_window_bytes)
      return false;
  }
  if (blueprints.count == 0) return false;
  const Cost cost = whole_census(query).cost();
  return cost.seconds <= seconds && cost.bytes <= most_window_bytes;
}

PlanWindow::PlanWindow(const Query& query, const Progress& progress)
    : blueprints_(blueprints_of(query, figures_for(query))),
      rows_(whole_census(query).take(progress).value_or(std::vector<Census::Row>{})) {}

void PlanWindow::sort(const Sorting& sorting) {
  std::map<std::pair<FacetValue, int>, Part> parts;
  const auto is_fixed = [&](Facet facet) {
    return sorting.group == facet || !sorting.only[static_cast<size_t>(facet)].empty();
  };
  for (const auto& [blueprint, facts, plans] : rows_) {
    const auto is_refused = [&, own = facts](Facet facet) {
      const std::string& only = sorting.only[static_cast<size_t>(facet)];
      return !only.empty() && only != own.value(facet).id;
    };
    if (std::ranges::any_of(facets, is_refused)) continue;
    Part& part = parts[{sorting.group ? facts.value(*sorting.group) : FacetValue{}, blueprint}];
    part.blueprint = blueprint;
    part.plans += parse_place(plans.str()).value_or(0);
    if (is_fixed(Facet::rooms)) part.wanted.rooms = facts.rooms;
    if (is_fixed(Facet::kind)) part.wanted.kind = facts.kind;
    if (is_fixed(Facet::symmetry)) part.wanted.group = facts.group;
  }
  sorting_ = sorting;
  parts_.clear();
  for (const auto& [key, part] : parts) parts_.push_back(part);
  section_.reset();
  kept_.clear();
}

// Links from release 8bd4b1f name exact places among as many first plans as 80 MB could hold.
Place PlanWindow::plans_to_count(int blueprint) const {
  constexpr int usual = 1'000'000;
  Count before;
  for (const Census::Row& row : rows_) before += row.blueprint < blueprint ? row.plans : 0;
  const Grid grid = blueprints_.at(blueprint).grid();
  const int held = 80'000'000 / (grid.cells() * (grid.dimensions() + 1) / 8 + 6) + 100'000;
  return before < 8'000'000 ? std::max(usual, held) : usual;
}

const Section::Stretch& PlanWindow::stretch_of(size_t part, Place number) {
  for (const Kept& kept : kept_) {
    if (kept.part == part && kept.number == number) return kept.stretch;
  }
  if (!section_ || open_part_ != part) {
    section_.reset();  // first, so that two blueprints' tables are never held at once
    const Part& own = parts_[open_part_ = part];
    section_ = std::make_unique<Section>(blueprints_.at(own.blueprint), own.wanted, own.plans,
                                         plans_to_count(own.blueprint));
  }
  if (kept_.size() == stretches_kept) kept_.pop_front();
  kept_.push_back({part, number, section_->stretch(number)});
  return kept_.back().stretch;
}

void PlanWindow::look(const Sorting& sorting, Place first, size_t plans, const Visit& visit) {
  if (sorting != sorting_) sort(sorting);
  Plan plan;
  for (size_t part = 0; part < parts_.size() && plans > 0; first -= parts_[part++].plans) {
    if (first >= parts_[part].plans) continue;
    const Encoding encoding(blueprints_.at(parts_[part].blueprint));
    const size_t words = encoding.words();
    for (; first < parts_[part].plans && plans > 0; ++first, --plans) {
      const Section::Stretch& stretch = stretch_of(part, first / Section::stretch_plans);
      const size_t word = static_cast<size_t>(first % Section::stretch_plans) * words;
      if (word >= stretch.keys.size()) return;
      encoding.decode({&stretch.keys[word], words}, plan);
      visit(plan, stretch.is_exact);
    }
  }
}

}  // namespace planloom
