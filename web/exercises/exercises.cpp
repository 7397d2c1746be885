#include "web/exercises/exercises.hpp"

#include <algorithm>

#include "core/format/csv.hpp"
#include "core/format/packed_text.hpp"
#include "core/format/text_decoding.hpp"
#include "core/picture/wire.hpp"

namespace planloom::web::exercises {

extern const Feature feature{"exercises",    "Exercises", "Write rules yourself, or set a class a task.",
                             Purpose::learn, "",          make_model<Exercises>};

void Exercises::resume() {
  if (!shipped_.empty()) return;
  const std::string ids = file::shipped_text("exercises");
  for (const std::string_view id : split_lines(trimmed(ids)))
    shipped_.push_back({std::string(id), parse_exercise(file::shipped_text("exercises/" + std::string(id)))});
}

void Exercises::open(const Link& link) {
  resume();
  if (link.query) return;  // only the family for the next target has changed
  Fragment keys(link.other_view->keys);
  show(take_exercise(keys));
  document_id_ = exercise_ ? shell.own_document(as_document()) : "";
}

void Exercises::open_document(const Document& document) {
  resume();
  show(parse_exercise(document.text));
  document_id_ = document.id;
  shell.bring_on_show(*this);
}

// Nothing changes if its links are refused.
void Exercises::show(const std::optional<Exercise>& exercise) {
  std::vector<std::string> targets;
  std::string lesson_title;
  for (const std::string& link : exercise ? exercise->targets : std::vector<std::string>{}) {
    const std::optional<Query> query = parse_link(link).query;
    if (!query) throw InputError("The exercise's target " + quote(link) + " names no family.");
    targets.push_back(as_arguments(*query));
  }
  if (exercise && !exercise->lesson.empty()) {
    const std::optional<Bookmark> bookmark = parse_link(exercise->lesson).bookmark;
    if (!bookmark) throw InputError("The exercise's lesson is not a link to a lesson or a tour.");
    lesson_title = tour_of(*bookmark).title;
  }
  if (!exercise || !exercise_ || exercise->targets != exercise_->targets ||
      exercise->lesson != exercise_->lesson) {
    job_.stop();
    grades_.clear();
  }
  exercise_ = exercise;
  targets_ = std::move(targets);
  lesson_title_ = std::move(lesson_title);
}

Settings Exercises::keys() const {
  if (!exercise_) return {};
  const auto known = std::ranges::find(shipped_, *exercise_, &Shipped::exercise);
  if (known != shipped_.end()) return {{"exercise", known->id}};
  return {{"task", pack_text(exercise_text(*exercise_))}};
}

void Exercises::begin_new() {
  const Query& query = shell.chosen.query();
  const std::shared_ptr<const file::FamilyFile> text = query.family().file.lock();
  document_id_.clear();
  change({"My exercise",
          "Write rules that make every plan exactly once.",
          {link_text({.query = query})},
          "",
          text ? text->source() : shipped_.front().exercise.start});
  shell.count_visit();
}

void Exercises::change(const Exercise& changed) {
  shell.attempt([&] {
    const Exercise whole = parse_exercise(exercise_text(changed));
    show(whole);
    Document document = as_document();
    document.id = document_id_;
    document_id_ = shell.save(document);
  });
}

void Exercises::add_target() {
  Exercise changed = *exercise_;
  const std::string link = link_text({.query = shell.chosen.query()});
  if (std::ranges::count(targets_, as_arguments(shell.chosen.query())) > 0)
    return shell.notify("That target is there already. Choose another size first.");
  changed.targets.push_back(link);
  change(changed);
}

void Exercises::set_lesson(const std::string& id_or_link) {
  Exercise changed = *exercise_;
  changed.lesson =
      id_or_link.empty() || id_or_link.find('#') != std::string::npos ? id_or_link : "#lesson=" + id_or_link;
  change(changed);
}

void Exercises::start_from(std::string_view shipped_name) {
  Exercise changed = *exercise_;
  changed.start = file::FamilyFile::shipped(shipped_name).source();
  change(changed);
}

void Exercises::download() { shell.download(as_document()); }

bool Exercises::take_files(std::span<const NamedFile> files) {
  const std::string_view first = trimmed(files.front().bytes);
  if (!exercise_ || (files.size() == 1 && first.starts_with("planloom "))) return false;
  std::vector<const NamedFile*> sorted;
  for (const NamedFile& each : files)
    sorted.insert(std::ranges::upper_bound(sorted, each.name, {}, &NamedFile::name), &each);
  std::string input = pack_text(exercise_text(*exercise_));
  for (const NamedFile* each : sorted)
    input += '\n' + pack_text(each->name) + '\n' +
             pack_text(std::string_view(each->bytes).substr(0, 4 * longest_link + 1));
  grades_.clear();
  job_.start(input);
  chosen_pane = "Hand-ins";
  return true;
}

void Exercises::receive(const JobReport& report) {
  if (!job_.takes(report)) return;
  if (report.kind == JobReport::Kind::failed) shell.show_error(report.text);
  if (report.kind == JobReport::Kind::part)
    grades_.push_back(Wire::unpack<std::vector<std::string>>(report.text));
}

void Exercises::download_grades() {
  std::string csv = csv_row({grade_columns.begin(), grade_columns.end()});
  for (const std::vector<std::string>& row : grades_) csv += csv_row(row);
  shell.requests.push_back({"save", csv, exercise_->title + ".csv"});
}

void Exercises::report(State& state) const {
  state.set_progress(job_.running(), !job_.running(), grades_.size());
}

}  // namespace planloom::web::exercises
