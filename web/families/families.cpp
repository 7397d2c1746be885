// The text: opening it, editing it, and running it.
#include "web/families/families.hpp"

#include <algorithm>
#include <utility>

#include "core/format/packed_text.hpp"
#include "core/format/plan_code.hpp"
#include "core/picture/wire.hpp"
#include "web/families/messages.hpp"
#include "web/shell/lua_text.hpp"

namespace planloom::web::families {
namespace {

constexpr std::string_view copy_ending = "-copy";

}  // namespace

// A fault in the text is no fault in the link: the text is shown, to be mended.
void Families::load(Fragment keys, std::optional<std::string> source, bool resumes_work) {
  std::string words = words_.empty() ? file::shipped_text("words") : words_;
  Fragment origin;
  for (const auto& [key, value] : keys.pairs()) {
    if (key == "exercise" || key == "task" || (key == "family" && value != file::own_name))
      origin.add(key, value);
  }
  std::optional<Exercise> exercise = take_exercise(keys);
  if (const auto rules = keys.take("rules")) source = unpack_text(*rules, "family", file::longest_family);
  const auto answers = keys.take("answers");
  std::vector<GivenAnswer> handed_in = parse_answers(answers.value_or(""));
  std::string name = keys.take("family").value_or("");
  if (name == file::own_name || exercise) name.clear();
  if (name.empty() && !exercise && !source) origin.add("family", name = "tatami-copy");
  if (!name.empty() && std::ranges::count(file::shipped_names, name) == 0)
    throw InputError("The family " + quote(name) + " is not one that comes as a file.");
  const bool is_a_copy = name.ends_with(copy_ending);
  const std::string against =
      keys.take("against").value_or(is_a_copy ? name.substr(0, name.size() - copy_ending.size()) : "none");
  if (against != "none") find_family(against);

  words_ = std::move(words);
  origin_ = origin.text();
  shipped_name_ = name;
  exercise_ = std::move(exercise);
  handed_in_answers_.reset();
  if (answers) handed_in_answers_ = std::move(handed_in);
  original_ = exercise_ ? exercise_->start : (name.empty() ? "" : file::FamilyFile::shipped(name).source());
  const Document* last =
      resumes_work && !shell.lesson() ? shell.documents.latest("family", origin_) : nullptr;
  source_ = source.value_or(last != nullptr ? last->text : original_);
  document_id_ = shell.own_document(as_document());
  student_name = take_student_name(keys).value_or(student_name);
  against_ = against == "none" || exercise_ ? "" : against;
  settings_ = keys.pairs();
  query_.reset();
  target_.reset();
  results_ = {};
  run();
}

void Families::read_text() {
  const std::shared_ptr<const file::FamilyFile> own =
      shipped_name_.empty() || source_ != original_ ? file::FamilyFile::read(source_) : nullptr;
  const Family& family = own ? own->family() : find_family(shipped_name_);
  Settings settings = settings_;
  std::erase_if(settings, [&](const auto& setting) {
    return setting.first == "without" || !family.has_option(setting.first);
  });
  // A size that is set in the text wins over one that was chosen before.
  const bool has_new_example = query_ && query_->family().example != family.example;
  if (has_new_example) settings_.clear();
  query_ = Query(family, settings.empty() || has_new_example ? family.example : settings);
  target_.reset();
  if (!against_.empty()) target_ = query_like(find_family(against_), *query_);
}

void Families::run() {
  typing_pause_ = 0;
  fault_.clear();
  job_.stop();
  try {
    read_text();
  } catch (const InputError& error) {
    fault_ = error.what();
    return;
  }
  shell.share_query({.query = query_});
  has_stale_results_ = true;
  job_.start(*query_, '\n' + (exercise_ ? pack_text(exercise_text(*exercise_))
                                        : (target_ ? link_text({.query = target_}) : "")));
}

void Families::receive(const JobReport& report) {
  if (!job_.takes(report)) return;
  if (report.kind == JobReport::Kind::failed) fault_ = report.text;
  if (report.kind != JobReport::Kind::part || report.text.empty()) return;
  if (std::exchange(has_stale_results_, false)) results_ = {.thread = Thread(*query_)};
  const std::string_view bytes = std::string_view(report.text).substr(1);
  if (report.text.front() == plan_message) results_.plans.push_back(parse_plan_code(bytes, "plan"));
  if (report.text.front() == count_message) results_.count = bytes;
  if (report.text.front() == report_message) results_.report = Wire::unpack<CheckReport>(bytes);
}

void Families::tick(double seconds) {
  if (typing_pause_ <= 0) return;
  typing_pause_ -= seconds;
  if (typing_pause_ <= 0) run();
}

void Families::begin_from(std::string_view name) {
  shell.visit({.other_view = OtherView{"families", {{"family", std::string(name)}}}});
}

void Families::edit(std::string source) {
  if (is_another_text(source_, source)) document_id_.clear();
  source_ = std::move(source);
  save();
  job_.stop();
  typing_pause_ = 0.4;
}

void Families::revert() {
  source_ = original_;
  document_id_.clear();
  run();
}

void Families::compare_with(std::string_view name) {
  against_ = name;
  run();
}

void Families::show_in_watch(const Finding& finding) {
  std::optional<Link> link;
  shell.attempt([&] { link = parse_link(finding.link); });
  if (!link) return;
  shell.visit(*link);
  shell.notify(finding.sentence);
}

Document Families::as_document() const {
  const std::string title = title_in(source_);
  return {"family", title.empty() ? "My family" : title, source_, origin_};
}

void Families::save() {
  Document edited = as_document();
  edited.id = document_id_;
  document_id_ = source_.find_first_not_of(" \n") != std::string::npos ? shell.save(edited) : "";
}

}  // namespace planloom::web::families
