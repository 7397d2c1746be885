#include "core/authoring/grading.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/authoring/check.hpp"
#include "core/family/file/family_file.hpp"
#include "core/format/lessons.hpp"

namespace planloom::authoring {
namespace {

// A few seconds for each target, so that one endless hand-in cannot hold up a class.
constexpr std::uint64_t most_steps_of_a_hand_in = 100'000'000;

Query target_in(const std::string& link) {
  const std::optional<Query> query = parse_link(link).query;
  if (!query) throw InputError(fmt::format("The exercise's target {} names no family.", quote(link)));
  return *query;
}

// How many of the lesson's questions were answered rightly, were answered, and there are.
std::array<int, 3> mark_answers(const Exercise& exercise, const std::vector<GivenAnswer>& answers) {
  std::array<int, 3> marks{};
  if (exercise.lesson.empty()) return marks;
  const std::optional<Bookmark> bookmark = parse_link(exercise.lesson).bookmark;
  if (!bookmark) throw InputError("The exercise's lesson is not a link to a lesson or a tour.");
  const Tour& tour = tour_of(*bookmark);
  for (int stop = 0; stop < std::ssize(tour.stops); ++stop) {
    if (!tour.stops[stop].question) continue;
    ++marks[2];
    const auto given = std::ranges::find(answers, stop, &GivenAnswer::stop);
    if (given == answers.end()) continue;
    ++marks[1];
    std::uint64_t right = 0;
    for (unsigned place = 0; const Answer& each : question_at(tour, stop, given->seed).answers)
      right |= (each.right ? std::uint64_t{1} : 0) << (place++ % 64);
    marks[0] += given->chosen == right ? 1 : 0;
  }
  return marks;
}

}  // namespace

CheckReport check_exercise(const Exercise& exercise, std::string_view rules, const Progress& progress) {
  const std::shared_ptr<const file::FamilyFile> tried = file::FamilyFile::read(rules);
  CheckReport report;
  for (const std::string& link : exercise.targets) {
    const Query target = target_in(link);
    report.add(check(query_like(tried->family(), target), target, progress, most_steps_of_a_hand_in));
    if (!report.is_finished) break;
  }
  return report;
}

std::vector<std::string> grade(const Exercise& exercise, const std::string& file_name, std::string_view bytes,
                               const Progress& progress) {
  std::ranges::for_each(exercise.targets, target_in);
  std::vector<std::string> row{file_name, "", "error"};
  HandIn hand_in;
  std::string note;
  try {
    hand_in = read_hand_in(bytes);
    row[1] = hand_in.name;
    const CheckReport report = check_exercise(exercise, hand_in.rules, progress);
    row[2] = report.is_right() ? "right" : (report.is_finished ? "wrong" : "too slow");
    for (const std::uint64_t figure :
         {report.plans, report.wanted, report.findings[0].count, report.findings[1].count,
          report.findings[2].count, report.steps, report.dead_ends})
      row.push_back(report.is_finished ? std::to_string(figure) : "");
    if (!hand_in.exercise.empty() && hand_in.exercise != exercise.title)
      note = fmt::format("It was handed in for {}.", quote(hand_in.exercise));
  } catch (const InputError& error) {
    note = error.what();
  }
  row.resize(10);
  for (const int mark : mark_answers(exercise, hand_in.answers))
    row.push_back(exercise.lesson.empty() ? "" : std::to_string(mark));
  row.push_back(note);
  return row;
}

}  // namespace planloom::authoring
