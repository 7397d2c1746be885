#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/family/family.hpp"
#include "core/format/tour.hpp"
#include "core/plan/facts.hpp"
#include "core/plan/walls.hpp"
#include "core/search/position.hpp"

namespace planloom {

// Steps a second.
inline constexpr int default_speed = 2;
inline constexpr int flat_out = 1'000'000'000;

enum class View : std::uint8_t { watch, gallery, inspect, experiment, race, lessons };
std::string_view name_of(View view);

// How a gallery is arranged.
struct Arrangement {
  std::optional<Facet> group;
  std::array<std::string, facets.size()> only;  // by Facet: a FacetValue's id, or empty for all

  bool operator==(const Arrangement&) const = default;
};

// A place in a built-in lesson or in a tour.
struct Bookmark {
  std::string lesson;
  std::optional<Tour> tour;
  int stop = 0;
  std::uint32_t question = 0;  // the seed

  bool operator==(const Bookmark&) const = default;
};

// What a link says. docs/links.md lists the keys.
struct Link {
  View view = View::watch;
  std::optional<Query> query;
  int speed = default_speed;
  std::optional<bool> playing;       // if not given, see plays()
  std::optional<Position> position;  // a moment of the search
  std::optional<Tally> tally;        // shown at that moment until it has been counted afresh
  std::optional<Plan> build;         // watch only the steps that lead to this plan
  std::uint64_t steps = 0;           // taken so far in a race

  Arrangement arrangement;
  std::uint32_t from = 0;  // the first plan in sight in a gallery

  std::optional<Plan> plan;      // to inspect
  std::optional<Walls> drawing;  // instead of a plan, when some wall encloses nothing
  std::optional<Plan> other;     // to compare it with

  std::optional<Bookmark> bookmark;
  bool present = false;
  bool embed = false;

  bool plays() const {
    return playing.value_or((view == View::watch && !position) || (view == View::race && steps == 0));
  }
  // False of a link that only names a lesson or a tour, and leaves the rest to it.
  bool names_a_state() const { return query || view != View::watch; }

  bool operator==(const Link&) const = default;
};

// Takes a whole URL or only its fragment. Throws InputError.
Link parse_link(std::string_view text);

// The fragment, beginning with '#'.
std::string link_text(const Link& link);

// A link to one plan, of a family or of none.
inline Link plan_link(const std::optional<Query>& query, const Plan& plan) {
  return {.view = View::inspect, .query = query, .plan = plan};
}

}  // namespace planloom
