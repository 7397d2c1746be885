#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace planloom {

// A number of plans, or a place among them. It is wide enough for any set whose plans can be looked up, and
// spares the page a library of big integers.
__extension__ using Place = unsigned __int128;
inline constexpr size_t most_place_digits = 36;

std::string digits_of(Place place);
std::optional<Place> parse_place(std::string_view digits);

}  // namespace planloom
