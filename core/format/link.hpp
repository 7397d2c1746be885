#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/family/family.hpp"
#include "core/search/position.hpp"

namespace planloom {

// Steps a second.
inline constexpr int default_speed = 2;
inline constexpr int flat_out = 1'000'000'000;

// What a link says. docs/links.md lists the keys.
struct Link {
  Query query = Query::example(families().front());
  int speed = default_speed;
  bool playing = true;
  std::optional<Position> position;  // a moment of the search
  std::optional<Tally> tally;        // shown at that moment until it has been counted afresh
  std::optional<Plan> plan;          // one plan, shown on its own

  bool operator==(const Link&) const = default;
};

// Takes a whole URL or only its fragment. Throws InputError.
Link parse_link(std::string_view text);

// The fragment, beginning with '#'.
std::string link_text(const Link& link);

}  // namespace planloom
