#include "core/format/exercise.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/family/file/family_file.hpp"
#include "core/format/link.hpp"
#include "core/format/packed_text.hpp"
#include "core/format/text_decoding.hpp"
#include "core/plan/numbers.hpp"
#include "core/plan/utf8.hpp"

namespace planloom {
namespace {

constexpr std::string_view exercise_mark = "planloom exercise ";
constexpr std::string_view hand_in_mark = "-- planloom hand-in ";

std::string one_line(std::string_view text, size_t longest) {
  return std::string(utf8_prefix(printable(trimmed(text)), longest));
}

void check_version(std::string_view line, std::string_view mark, const char* noun) {
  if (trimmed(line.substr(mark.size())) != "1")
    throw InputError(fmt::format("This {} is of version {}, but this release of Planloom reads version 1.",
                                 noun, quote(trimmed(line.substr(mark.size())))));
}

void read_exercise_line(std::string_view line, Exercise& exercise) {
  const std::string_view word = line.starts_with('>') ? ">" : line.substr(0, line.find_first_of(" \t"));
  const std::string_view rest = trimmed(line.substr(word.size()));
  if (word == "title") {
    exercise.title = one_line(rest, 80);
  } else if (word == ">") {
    exercise.task += (exercise.task.empty() || rest.empty() ? "" : " ") + printable(rest);
  } else if (word == "target" || word == "lesson") {
    if (rest.find('#') == std::string_view::npos)
      throw InputError(fmt::format("A {} is a link, such as {}.", word,
                                   word == "target" ? "#family=tatami&grid=3x4" : "#lesson=tatami"));
    (word == "target" ? exercise.targets.emplace_back() : exercise.lesson) =
        printable(rest.substr(rest.find('#')));
  } else if (!line.empty()) {
    throw InputError(fmt::format("{} is not title, >, target, lesson or start.", quote(word)));
  }
}

HandIn hand_in_from_link(std::string_view text) {
  constexpr std::array<std::string_view, 1> views{"families"};
  const Link link = parse_link_among(views, text);
  if (link.query && !link.query->family().file.expired())
    return {.rules = link.query->family().file.lock()->source()};
  Fragment keys(link.other_view ? link.other_view->keys : Settings{});
  const std::optional<Exercise> exercise = take_exercise(keys);
  const std::optional<std::string> rules = keys.take("rules");
  if (!rules && !exercise) throw InputError("The link holds no family's text.");
  return {take_student_name(keys).value_or(""), exercise ? exercise->title : "",
          parse_answers(keys.take("answers").value_or("")),
          rules ? unpack_text(*rules, "family", file::longest_family) : exercise->start};
}

}  // namespace

std::string family_text(std::string_view bytes) {
  const std::string decoded = decode_text(bytes);
  const std::string text = from_windows_1252(decoded).value_or(decoded);
  std::string plain;
  for (const std::string_view line : split_lines(text))
    plain.append(line.starts_with("```") ? "" : line) += '\n';
  plain.erase(plain.find_last_not_of('\n') + 1);
  return plain + '\n';
}

bool is_exercise_text(std::string_view text) { return trimmed(text).starts_with(exercise_mark); }

Exercise parse_exercise(std::string_view text) {
  if (text.size() > longest_exercise)
    throw InputError("An exercise may have at most " + with_commas(longest_exercise) + " bytes.");
  if (!is_exercise_text(text)) throw InputError("An exercise begins with the line \"planloom exercise 1\".");
  Exercise exercise;
  bool has_begun = false;
  bool has_start = false;
  for (int number = 0; const std::string_view line : split_lines(text)) {
    ++number;
    try {
      if (has_start) {
        exercise.start.append(line) += '\n';
      } else if (has_begun) {
        has_start = trimmed(line) == "start";
        if (!has_start) read_exercise_line(trimmed(line), exercise);
      } else if (!trimmed(line).empty()) {
        check_version(trimmed(line), exercise_mark, "exercise");
        has_begun = true;
      }
    } catch (const InputError& error) {
      throw InputError(fmt::format("Line {} of the exercise: {}", number, error.what()));
    }
  }
  if (exercise.targets.empty() || exercise.targets.size() > most_targets)
    throw InputError(fmt::format(
        "An exercise needs 1 to {} lines such as \"target #family=tatami&grid=3x4\".", most_targets));
  if (utf8_count(exercise.task) > longest_task)
    throw InputError(fmt::format("An exercise's sentences may have at most {} characters.", longest_task));
  if (trimmed(exercise.start).empty())
    throw InputError("The exercise is cut off: it needs the line \"start\", and then a family's text.");
  exercise.start.erase(exercise.start.find_last_not_of('\n') + 2);
  if (exercise.title.empty()) exercise.title = "Exercise";
  return exercise;
}

std::string exercise_text(const Exercise& exercise) {
  std::string text = fmt::format("{}1\ntitle {}\n> {}\n", exercise_mark, printable(exercise.title),
                                 printable(exercise.task));
  for (const std::string& target : exercise.targets) text += "target " + target + '\n';
  if (!exercise.lesson.empty()) text += "lesson " + exercise.lesson + '\n';
  return text + "start\n" + exercise.start;
}

std::optional<Exercise> take_exercise(Fragment& fragment) {
  const std::optional<std::string> name = fragment.take("exercise");
  if (const std::optional<std::string> packed = fragment.take("task"))
    return parse_exercise(unpack_text(*packed, "exercise", longest_exercise));
  return name ? std::optional(parse_exercise(file::shipped_text("exercises/" + *name))) : std::nullopt;
}

std::optional<std::string> take_student_name(Fragment& fragment) {
  const std::optional<std::string> packed = fragment.take("name");
  if (!packed) return std::nullopt;
  return one_line(unpack_text(*packed, "name", 4 * longest_student_name), longest_student_name);
}

std::string packed_student_name(std::string_view name) {
  return pack_text(one_line(name, longest_student_name));
}

std::vector<GivenAnswer> parse_answers(std::string_view text) {
  std::vector<GivenAnswer> answers;
  const auto take = [&](char separator, std::uint64_t most) {
    const std::string_view part = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(part.size() + 1, text.size()));
    const auto number = parse_number<std::uint64_t>(part, 0, most);
    if (!number) throw InputError(fmt::format("The answers are damaged at {}.", quote(part)));
    return *number;
  };
  while (!text.empty() && answers.size() < most_stops)
    answers.push_back({static_cast<int>(take('.', most_stops - 1)),
                       static_cast<std::uint32_t>(take('.', UINT32_MAX)), take('x', UINT64_MAX)});
  return answers;
}

std::string answers_text(const std::vector<GivenAnswer>& answers) {
  std::string text;
  for (const auto& [stop, seed, chosen] : answers)
    text += fmt::format("{}{}.{}.{}", text.empty() ? "" : "x", stop, seed, chosen);
  return text;
}

std::string hand_in_text(const HandIn& hand_in) {
  return fmt::format("{}{}{}1\n-- name {}\n-- exercise {}\n-- answers {}\n", hand_in.rules,
                     hand_in.rules.ends_with('\n') ? "" : "\n", hand_in_mark, printable(hand_in.name),
                     printable(hand_in.exercise), answers_text(hand_in.answers));
}

HandIn read_hand_in(std::string_view bytes) {
  if (bytes.size() > 4 * longest_link) throw InputError("The file is too long to be a hand-in.");
  HandIn hand_in{.rules = family_text(bytes)};
  const std::string text = hand_in.rules;
  const size_t mark = text.rfind(hand_in_mark);
  if (const size_t link = text.find("#v=1&");
      mark == std::string::npos && link != std::string::npos && text.find("family {") == std::string::npos) {
    const std::string_view rest = std::string_view(text).substr(link);
    return hand_in_from_link(rest.substr(0, std::min(rest.find("\n\n"), rest.find_first_of(" \t\"<>)"))));
  }
  if (mark == std::string::npos) return hand_in;
  hand_in.rules.erase(mark);
  for (const std::string_view line : split_lines(std::string_view(text).substr(mark))) {
    if (line.starts_with(hand_in_mark)) check_version(line, hand_in_mark, "hand-in");
    if (line.starts_with("-- name")) hand_in.name = one_line(line.substr(7), longest_student_name);
    if (line.starts_with("-- exercise")) hand_in.exercise = one_line(line.substr(11), 80);
    if (line.starts_with("-- answers")) hand_in.answers = parse_answers(trimmed(line.substr(10)));
  }
  return hand_in;
}

}  // namespace planloom
