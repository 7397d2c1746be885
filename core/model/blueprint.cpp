#include "core/model/blueprint.hpp"

#include <algorithm>

#include "core/plan/facts.hpp"
#include "core/plan/outline.hpp"

namespace planloom {
namespace {

void describe_rectangulations(const Query& query, Blueprint& blueprint) {
  blueprint.equivalences = pattern_symmetries(blueprint.pattern);
  blueprint.demands = {query.number("rooms"), !query.flag("nonstandard") && !query.flag("outline"),
                       query.flag("trivalent"), query.flag("nonaligned")};
}

void describe_boxes(const Query& query, Blueprint& blueprint) {
  describe_rectangulations(query, blueprint);
  blueprint.as_printed = query.flag("as-printed") && query.flag("trivalent");
  if (!query.flag("mirrors-equal"))
    std::erase_if(blueprint.equivalences, [](const Symmetry& each) { return !is_rotation(each); });
}

void describe_tatami(const Query& query, Blueprint& blueprint) {
  blueprint.equivalences = pattern_symmetries(blueprint.pattern);
  blueprint.demands = {.standard = false, .trivalent = query.flag("trivalent")};
  blueprint.mats = true;
}

void describe_c4(const Query& query, Blueprint& blueprint) {
  blueprint.threading = Blueprint::Threading::necklaces;
  blueprint.built_in = {quarter_turn};
  (query.flag("d4") ? blueprint.built_in : blueprint.equivalences).push_back(flip_left_right);
}

void describe_palladian(const Query& query, Blueprint& blueprint) {
  blueprint.threading = Blueprint::Threading::half_rows;
  blueprint.built_in = {flip_left_right};
  blueprint.demands.rooms = query.number("rooms");
  if (transformed(blueprint.pattern, flip_top_bottom) == blueprint.pattern)
    blueprint.equivalences = {flip_top_bottom};
}

using Describe = void (*)(const Query&, Blueprint&);

Describe describer_of(const Query& query) {
  constexpr std::array<std::pair<std::string_view, Describe>, 5> known{
      {{"rectangulations", describe_rectangulations},
       {"boxes", describe_boxes},
       {"tatami", describe_tatami},
       {"c4", describe_c4},
       {"palladian", describe_palladian}}};
  for (const auto& [name, describe] : known) {
    if (name == query.family().name && query.family().file.expired()) return describe;
  }
  return nullptr;
}

Blueprint blueprint_on(Plan pattern, const Query& query) {
  Blueprint blueprint{.pattern = std::move(pattern)};
  describer_of(query)(query, blueprint);
  if (query.flag("oriented")) blueprint.equivalences.clear();
  return blueprint;
}

std::vector<CentralFigure> figure_widths(const Query& query, const Grid& grid) {
  std::vector<CentralFigure> figures;
  for (const Centre centre : {Centre::none, Centre::t, Centre::i, Centre::cross}) {
    if (query.number("centre").value_or(static_cast<int>(centre)) != static_cast<int>(centre)) continue;
    if (centre == Centre::none) figures.emplace_back();
    for (int wide = 2; centre != Centre::none && wide <= grid.columns() / 2 + 1; ++wide) {
      for (int narrow = 1; narrow < wide; ++narrow) figures.push_back({centre, narrow, wide});
    }
  }
  return figures;
}

}  // namespace

Blueprint demanding(Blueprint blueprint, unsigned kind) {
  blueprint.demands.nonaligned = blueprint.demands.nonaligned || (kind & broken_kind) == 0;
  blueprint.demands.trivalent = blueprint.demands.trivalent || (kind & crossed_kind) == 0;
  return blueprint;
}

bool has_blueprints(const Query& query) {
  return describer_of(query) != nullptr && !query.flag("without") && query.number("threading") != 1;
}

Blueprints blueprints_of(const Query& query, Figures figures) {
  if (figures == Figures::by_widths && query.family().name == "palladian") {
    const Grid grid = query.grid().value_or(Grid{});
    const std::vector<CentralFigure> widths = figure_widths(query, grid);
    return {static_cast<int>(widths.size()), [=](int index) {
              Blueprint blueprint = blueprint_on(Plan::blank(grid), query);
              if (widths[index].centre != Centre::none) blueprint.any_figure = widths[index];
              return blueprint;
            }};
  }
  const std::shared_ptr<const Grammar> grammar = query.grammar();
  return {grammar->start_count,
          [=](int index) { return blueprint_on(grammar->starting_pattern(index), query); }};
}

}  // namespace planloom
