#include "core/plan/numbers.hpp"

namespace planloom {

std::optional<Grid> parse_grid(std::string_view text, int longest_side, int most_cells) {
  for (const std::string_view times : {"x", "X", "×"}) {
    const size_t split = text.find(times);
    if (split == std::string_view::npos) continue;
    const auto rows = parse_number(text.substr(0, split), 1, longest_side);
    const auto columns = parse_number(text.substr(split + times.size()), 1, longest_side);
    if (rows && columns && *rows * *columns <= most_cells) return Grid::plane(*rows, *columns);
  }
  return std::nullopt;
}

std::string with_commas(std::uint64_t number) {
  std::string text = std::to_string(number);
  for (auto place = std::ssize(text) - 3; place > 0; place -= 3) text.insert(place, ",");
  return text;
}

std::string counted(std::uint64_t number, std::string_view noun) {
  return with_commas(number) + " " + std::string(noun) + (number == 1 ? "" : "s");
}

}  // namespace planloom
