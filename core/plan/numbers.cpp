#include "core/plan/numbers.hpp"

#include <algorithm>
#include <climits>
#include <cmath>

namespace planloom {

std::vector<int> parse_sides(std::string_view text) {
  std::vector<int> sides;
  for (size_t end = 0; end != std::string_view::npos;) {
    end = std::min(text.find_first_of("xX"), text.find("×"));
    const std::optional<int> side = parse_number(text.substr(0, end), 0, INT_MAX);
    if (!side) return {};
    sides.push_back(*side);
    if (end != std::string_view::npos) text.remove_prefix(end + (text.substr(end).starts_with("×") ? 2 : 1));
  }
  return sides;
}

std::optional<Grid> parse_grid(std::string_view text, int longest_side, int most_cells) {
  const std::vector<int> sides = parse_sides(text);
  if (sides.size() < 2 || sides.size() > max_dimensions) return std::nullopt;
  int cells = 1;
  for (const int side : sides) {
    if (side < 1 || side > longest_side || side > most_cells / cells) return std::nullopt;
    cells *= side;
  }
  return sides.size() == 2 ? Grid::plane(sides[0], sides[1]) : Grid(sides);
}

std::string with_commas(std::string digits) {
  for (auto place = std::ssize(digits) - 3; place > 0; place -= 3) digits.insert(place, ",");
  return digits;
}

std::string time_left(double seconds_taken, double fraction) {
  constexpr std::array<std::pair<const char*, double>, 5> units{
      {{"second", 60}, {"minute", 60}, {"hour", 24}, {"day", 365}, {"year", 500}}};
  double left = seconds_taken * (1 - fraction) / fraction;
  for (const auto& [name, in_next] : units) {
    if (left < 2 * in_next) return "about " + counted(std::max(std::lround(left), 1L), name) + " left";
    left /= in_next;
  }
  return "over a thousand years left";
}

std::string counted(std::uint64_t number, std::string_view noun) {
  return with_commas(number) + " " + std::string(noun) +
         (number == 1 ? "" : (noun.ends_with('x') ? "es" : "s"));
}

}  // namespace planloom
