#include "core/plan/place.hpp"

namespace planloom {

std::string digits_of(Place place) {
  return (place < 10 ? "" : digits_of(place / 10)) + static_cast<char>('0' + place % 10);
}

std::optional<Place> parse_place(std::string_view digits) {
  if (digits.empty() || digits.size() > most_place_digits) return std::nullopt;
  Place place = 0;
  for (const char digit : digits) {
    if (digit < '0' || digit > '9') return std::nullopt;
    place = place * 10 + static_cast<unsigned>(digit - '0');
  }
  return place;
}

}  // namespace planloom
