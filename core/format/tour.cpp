#include "core/format/tour.hpp"

#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>

#include "core/format/text_decoding.hpp"
#include "core/plan/input_error.hpp"
#include "core/plan/numbers.hpp"
#include "core/plan/utf8.hpp"

namespace planloom {
namespace {

constexpr std::string_view tour_heading = "planloom tour 1";
constexpr size_t largest_tour_text = 500'000;
constexpr std::string_view base64_digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

[[noreturn]] void refuse_tour_code() {
  throw InputError("The link's tour is cut off or damaged. Ask for the whole link again.");
}

// Regroups a stream of `from`-bit numbers into `to`-bit numbers.
std::vector<unsigned char> regrouped(const std::vector<unsigned char>& numbers, int from, int to) {
  std::vector<unsigned char> result;
  unsigned pending = 0;
  int bits = 0;
  for (const unsigned number : numbers) {
    pending = pending << from | number;
    for (bits += from; bits >= to; bits -= to) result.push_back(pending >> (bits - to) & ((1U << to) - 1));
  }
  if (from > to && bits > 0) result.push_back(pending << (to - bits) & ((1U << to) - 1));
  return result;
}

void read_tour_line(std::string_view word, std::string_view rest, Tour& tour) {
  if (word == "title") {
    tour.title = rest;
  } else if (word == "show") {
    tour.stops.push_back({.link = std::string(rest)});
  } else if (word == "ask-rules" || word == "ask-verdict") {
    tour.stops.push_back({.link = std::string(rest),
                          .question = word == "ask-rules" ? QuestionKind::rules : QuestionKind::verdict});
  } else if (word == ">") {
    std::string& text = tour.stops.empty() ? tour.summary : tour.stops.back().caption;
    text += (text.empty() ? "" : " ") + std::string(rest);
  } else {
    throw InputError(fmt::format(
        "A line of the tour begins with {}. Use title, show, ask-rules, ask-verdict or >.", quote(word)));
  }
}

}  // namespace

Tour parse_tour(std::string_view text) {
  const std::vector<std::string_view> lines = split_lines(text);
  if (lines.empty() || lines.front() != tour_heading) {
    throw InputError(fmt::format(
        "A tour must begin with the line \"{}\". This one may be from a later release.", tour_heading));
  }
  Tour tour;
  for (size_t index = 1; index < lines.size(); ++index) {
    const std::string line = printable(trimmed(lines[index]));
    const std::string_view word = std::string_view(line).substr(0, line.find(' '));
    if (!line.empty()) read_tour_line(word, trimmed(std::string_view(line).substr(word.size())), tour);
  }
  const auto too_long = [](const Stop& stop) { return utf8_count(stop.caption) > longest_caption; };
  if (tour.stops.size() > most_stops || std::ranges::any_of(tour.stops, too_long) ||
      utf8_count(tour.title) > longest_caption) {
    throw InputError(fmt::format("A tour may have {} stops, with {} characters in each caption.", most_stops,
                                 longest_caption));
  }
  return tour;
}

std::string tour_text(const Tour& tour) {
  std::string text = std::string(tour_heading) + '\n';
  const auto add = [&](std::string_view word, std::string_view rest) {
    if (!rest.empty()) text += fmt::format("{} {}\n", word, printable(rest));
  };
  add("title", tour.title);
  add(">", tour.summary);
  for (const Stop& stop : tour.stops) {
    add(!stop.question ? "show" : (stop.question == QuestionKind::rules ? "ask-rules" : "ask-verdict"),
        stop.link);
    add(">", stop.caption);
  }
  return text;
}

std::string pack_tour(const Tour& tour) {
  const std::string text = tour_text(tour);
  uLongf size = compressBound(text.size());
  std::vector<unsigned char> packed(size);
  compress2(packed.data(), &size, reinterpret_cast<const Bytef*>(text.data()), text.size(),
            Z_BEST_COMPRESSION);
  packed.resize(size);
  std::string code;
  for (const unsigned char digit : regrouped(packed, 8, 6)) code += base64_digits[digit];
  return code;
}

Tour unpack_tour(std::string_view code) {
  std::vector<unsigned char> digits;
  for (const char symbol : code) {
    if (base64_digits.find(symbol) == std::string_view::npos) refuse_tour_code();
    digits.push_back(base64_digits.find(symbol));
  }
  const std::vector<unsigned char> packed = regrouped(digits, 6, 8);
  std::string text(largest_tour_text, '\0');
  uLongf size = text.size();
  const int status = uncompress(reinterpret_cast<Bytef*>(text.data()), &size, packed.data(), packed.size());
  if (status == Z_BUF_ERROR && size == text.size()) {
    throw InputError(fmt::format("The link's tour is too large. The limit is {} bytes of text.",
                                 with_commas(largest_tour_text)));
  }
  if (status != Z_OK) refuse_tour_code();
  text.resize(size);
  return parse_tour(text);
}

}  // namespace planloom
