#include "core/count/window/section.hpp"

#include <algorithm>

#include "core/list/grid_lister.hpp"

namespace planloom {
namespace {

constexpr std::int64_t tries_for_each_counted_plan = 12;
constexpr int tries_between_leaps = 2000;
constexpr size_t plans_drawn = 64;
constexpr int most_draws = 4000;

}  // namespace

Section::Section(const Blueprint& blueprint, const Wanted& wanted, Place plans, Place counted)
    : encoding_(blueprint),
      sieve_(blueprint, encoding_, wanted.kind.value_or(0)),
      plans_(plans),
      counted_(counted),
      starts_{Words(encoding_.words())},
      counting_{tries_for_each_counted_plan * static_cast<std::int64_t>(counted)} {
  const Automaton listing = listing_automaton(blueprint, encoding_);
  Steps steps;
  for (int step = 0; step < listing.steps(); ++step) {
    steps.emplace_back(listing.variables(step).begin(), listing.variables(step).end());
    order_.insert(order_.end(), steps.back().begin(), steps.back().end());
  }
  std::vector<std::vector<Variable>> copies;
  // With any figure, it is the figure that is kept one way up.
  for (const Symmetry& each : blueprint.any_figure ? std::vector<Symmetry>{} : blueprint.equivalences)
    copies.push_back(encoding_.sources(each));

  Blueprint narrower = wanted.kind ? demanding(blueprint, *wanted.kind) : blueprint;
  if (wanted.rooms) narrower.demands.rooms = wanted.rooms;
  const std::vector<Subgroup>& groups = sieve_.subgroups().all;
  for (const Subgroup& group : groups) {
    if (wanted.group ? group.code != *wanted.group : &group != groups.data()) continue;
    narrower.built_in = group.generators;
    sources_.push_back({Strand(narrower, encoding_, steps, copies),
                        wanted.group ? groups.back().members & ~group.members : 0});
  }
}

Section::Stretch Section::stretch(Place number) {
  const Place first = number * stretch_plans;
  const auto size = static_cast<size_t>(std::min<Place>(stretch_plans, plans_ - first));
  Patience patience;
  if (first < counted_ && count_up_to(static_cast<size_t>(number) + 1))
    return {walk(starts_[static_cast<size_t>(number)], size, patience)};
  patience.leaps = true;
  // An estimate that is too near the end leaves too few plans.
  for (Place back = 0;; back = std::min(first, back * 8 + stretch_plans)) {
    Words keys = walk(key_near(first - back), size, patience);
    if (keys.size() == size * encoding_.words() || back == first) return {std::move(keys), false};
  }
}

bool Section::comes_before(Key one, Key other) const {
  const auto differs =
      std::ranges::find_if(order_, [&](Variable each) { return holds(one, each) != holds(other, each); });
  return differs != order_.end() && holds(other, *differs);
}

void Section::settle(Source& source, Patience& patience) const {
  Strand& strand = source.strand;
  float leap = tries_between_leaps;
  for (int tried = 1;
       !strand.has_ended() && --patience.tries >= 0 && !sieve_.passes(strand.key(), source.barred); ++tried) {
    if (patience.leaps && tried % tries_between_leaps == 0) {
      strand.leap(leap *= 4);
    } else {
      strand.advance();
    }
  }
}

// From the first plan that is not before `start`.
Section::Words Section::walk(const Words& start, size_t plans, Patience& patience) {
  for (Source& source : sources_) {
    source.strand.seek([&](Key key) { return comes_before(key, start); });
    settle(source, patience);
  }
  Words keys;
  for (; plans > 0 && patience.tries >= 0; --plans) {
    Source* first = nullptr;
    for (Source& source : sources_) {
      if (!source.strand.has_ended() &&
          (first == nullptr || comes_before(source.strand.key(), first->strand.key())))
        first = &source;
    }
    if (first == nullptr) break;
    keys.insert(keys.end(), first->strand.key().begin(), first->strand.key().end());
    if (plans == 1) break;
    first->strand.advance();
    settle(*first, patience);
  }
  return keys;
}

bool Section::count_up_to(size_t number) {
  const size_t words = encoding_.words();
  while (starts_.size() <= number && counting_.tries >= 0) {
    const auto size = static_cast<size_t>(
        std::min<Place>(stretch_plans + 1, plans_ - Place{starts_.size() - 1} * stretch_plans));
    const Words keys = walk(starts_.back(), size, counting_);
    if (keys.size() < size * words) {
      counting_.tries = -1;
    } else {
      starts_.emplace_back(keys.end() - static_cast<std::ptrdiff_t>(words), keys.end());
    }
  }
  return starts_.size() > number;
}

void Section::top_up(Source& source, int level, std::vector<Strand::Path>& drawn,
                     std::mt19937_64& random) const {
  const Strand::Path beginning = drawn.empty() ? Strand::Path{} : drawn.front();
  for (int draw = 0; draw < most_draws && drawn.size() < plans_drawn; ++draw) {
    source.strand.draw(beginning, level, random);
    if (sieve_.passes(source.strand.key(), source.barred)) drawn.push_back(source.strand.path());
  }
}

Section::Source& Section::richest_source() {
  const auto wealth_of = [&](Source& source) {
    std::mt19937_64 random(sources_.size());
    float passed = 0;
    for (int draw = 0; sources_.size() > 1 && source.strand.paths() > 0 && draw < most_draws / 8; ++draw) {
      source.strand.draw({}, 0, random);
      passed += sieve_.passes(source.strand.key(), source.barred) ? 1 : 0;
    }
    return (passed + 0.1F) * source.strand.paths();
  };
  return *std::ranges::max_element(sources_, {}, wealth_of);
}

// Goes down the diagram, sharing the places among each node's arcs as plans drawn at random are shared.
Section::Words Section::key_near(Place place) {
  Source& source = richest_source();
  std::mt19937_64 random(sources_.size());
  std::vector<Strand::Path> drawn;
  top_up(source, 0, drawn, random);
  if (drawn.empty()) return starts_.back();
  Place plans = plans_;
  for (int level = 0; level < source.strand.levels() && plans > stretch_plans / 2; ++level) {
    std::ranges::sort(drawn);
    const auto arc_of = [&](const Strand::Path& path) { return path[level]; };
    const auto run = std::ranges::equal_range(
        drawn, arc_of(drawn[static_cast<size_t>(place * drawn.size() / plans)]), {}, arc_of);
    const auto place_of = [&](auto sample) {
      return (plans * static_cast<size_t>(sample - drawn.begin()) + drawn.size() - 1) / drawn.size();
    };
    place -= place_of(run.begin());
    plans = place_of(run.end()) - place_of(run.begin());
    drawn = std::vector(run.begin(), run.end());
    top_up(source, level + 1, drawn, random);
  }
  source.strand.draw(std::ranges::min(drawn), source.strand.levels(), random);
  return {source.strand.key().begin(), source.strand.key().end()};
}

}  // namespace planloom
