#include "core/format/tour.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/format/packed_text.hpp"
#include "core/format/text_decoding.hpp"
#include "core/plan/input_error.hpp"
#include "core/plan/numbers.hpp"
#include "core/plan/utf8.hpp"

namespace planloom {
namespace {

constexpr std::string_view tour_heading = "planloom tour 1";
constexpr size_t largest_tour_text = 500'000;

void read_tour_line(std::string_view word, std::string_view rest, Tour& tour) {
  if (rest.empty() && (word == "show" || word.starts_with("ask-")))
    throw InputError(fmt::format("Stop {} of the tour has no link.", tour.stops.size() + 1));
  if (word == "title") {
    tour.title = rest;
  } else if (word == "show") {
    tour.stops.push_back({.link = std::string(rest)});
  } else if (word == "ask-rules" || word == "ask-verdict") {
    tour.stops.push_back({.link = std::string(rest),
                          .question = word == "ask-rules" ? QuestionKind::rules : QuestionKind::verdict});
  } else if (word == ">") {
    std::string& text = tour.stops.empty() ? tour.summary : tour.stops.back().caption;
    text += (text.empty() || rest.empty() ? "" : " ") + std::string(rest);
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

std::string pack_tour(const Tour& tour) { return pack_text(tour_text(tour)); }

Tour unpack_tour(std::string_view code) { return parse_tour(unpack_text(code, "tour", largest_tour_text)); }

}  // namespace planloom
