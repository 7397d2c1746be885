// Time, messages, and the actions of the views. The other app_*.cpp files have the rest.
#include "web/app/app.hpp"

#include <utility>

#include "core/format/text_decoding.hpp"
#include "core/plan/input_error.hpp"
#include "core/plan/numbers.hpp"

namespace planloom::app {

App::App(std::vector<Lesson> lessons, std::string_view paper_tables)
    : playback_({.query = Query::example(families().front())}),
      race_({.view = View::race, .speed = 20}),
      lessons_(std::move(lessons)),
      papers_(paper_tables) {}

void App::tick(double seconds) {
  if (view_ == View::watch) playback_.tick(seconds);
  if (view_ == View::race) race_.tick(seconds);
  hurry_.seconds += seconds;
  if (!playback_.hurrying()) hurry_ = {0, playback_.stepper().tally().found};
  editor_.tick(seconds);
  workbench_.tick(seconds);
  notice_seconds_ -= seconds;
  if (notice_seconds_ <= 0) notice_.clear();
  const bool ended = view_ == View::race ? race_.done() : playback_.done();
  if (recording && (ended || (view_ != View::watch && view_ != View::race))) record(false);
}

bool App::moving() const {
  return !notice_.empty() || workbench_.is_busy() || (view_ == View::watch && playback_.moving()) ||
         (view_ == View::race && race_.playing()) || (view_ == View::inspect && editor_.moving());
}

void App::work() {
  if (view_ == View::watch) {
    playback_.work();
    follow_scout();
  }
  if (view_ == View::race) race_.work();
  if (view_ == View::experiment) experiment_->work();
}

bool App::has_work() const {
  return (view_ == View::watch && playback_.has_work()) || (view_ == View::race && race_.has_work()) ||
         (view_ == View::experiment && experiment_->has_work());
}

void App::go_to(View view) {
  dismiss_error();
  cancel_surprise();
  if (view == View::lessons) course_.reset();
  if (std::exchange(view_, view) != view) ++visits_;
  prepare_view();
}

void App::choose_family(const Family& family) {
  const auto last = last_queries_.find(&family);
  attempt([&] { start_query(last != last_queries_.end() ? last->second : Query::example(family)); });
}

void App::set_option(std::string_view name, const std::optional<std::string>& text) {
  attempt([&] {
    Settings settings = query().settings();
    // Other threadings and dimensions have other rules, and a grid and its dimensions would contradict each
    // other.
    std::erase_if(settings, [&](const auto& setting) {
      const std::string& other = setting.first;
      return other == name || (other == "without" && (name == "threading" || name == "dimensions")) ||
             (text &&
              ((other == "grid" && name == "dimensions") || (other == "dimensions" && name == "grid")));
    });
    if (text) settings.emplace_back(name, *text);
    const Query changed(query().family(), settings);
    if (changed != query()) start_query(changed);
  });
}

Playback& App::transport() {
  dismiss_error();
  return playback_;
}

void App::inspect(const Plan& plan) {
  playback_.pause();
  editor_.load(Walls::of(plan), playback_.query());
  go_to(View::inspect);
}

void App::open_file(std::string_view bytes) {
  attempt([&] {
    const auto mentions = [&](std::string_view word) { return bytes.find(word) != std::string_view::npos; };
    if (view_ == View::estimate || mentions("\"coordinates\"") || mentions("\"storeys\"")) {
      if (bytes.size() > largest_building_file)
        throw InputError("The file is too large. The limit is " + with_commas(largest_building_file) +
                         " bytes.");
      survey_.open_file(decode_text(bytes));
      go_to(View::estimate);
    } else if (view_ == View::grammars || mentions("framework")) {
      if (bytes.size() > 2 * longest_grammar)
        throw InputError("A grammar may have at most " + with_commas(longest_grammar) + " bytes.");
      workbench_.open({.source = decode_text(bytes)});
      ++visits_;
      go_to(View::grammars);
    } else {
      editor_.load_file(bytes);
      go_to(View::inspect);
    }
  });
}

std::optional<Plan> App::plan_to_share() const {
  if (view_ == View::inspect)
    return editor_.reading().valid() ? std::optional(editor_.reading().plan) : std::nullopt;
  if (view_ != View::watch) return std::nullopt;
  if (has_whole_plan(playback_.moment().phase)) return with_numbered_rooms(playback_.moment().after);
  const auto& shelved = playback_.shelf().plans();
  return shelved.empty() ? playback_.target()
                         : std::optional(with_numbered_rooms(shelved.rbegin()->second.colouring));
}

void App::dismiss_error() {
  error_.clear();
  bad_link_.reset();
}

void App::notify(std::string text) {
  notice_ = std::move(text);
  notice_seconds_ = 2 + static_cast<double>(notice_.size()) / 20;
}

void App::open_dialog(Dialog wanted) {
  // "This moment" must hold still while it is being shared or saved.
  if (wanted != Dialog::none && wanted != Dialog::keys && wanted != Dialog::menu && wanted != Dialog::views) {
    playback_.pause();
    if (view_ == View::race && race_.playing()) race_.toggle_play();
  }
  if (!bad_link_) error_.clear();
  dialog = wanted;
}

void App::present(bool wanted) {
  presenting = wanted;
  dialog = Dialog::none;
  requests.push_back({wanted ? "enter-full-screen" : "leave-full-screen"});
}

void App::record(bool wanted) {
  if (std::exchange(recording, wanted) == wanted) return;
  requests.push_back({wanted ? "record" : "stop-recording"});
  if (!wanted) return;
  dialog = Dialog::none;
  if (view_ == View::watch && !playback_.playing()) playback_.toggle_play();
  if (view_ == View::race && !race_.playing()) race_.toggle_play();
}

void App::start_query(const Query& query) {
  const Arrangement grouping{.group = gallery_ ? gallery_->arrangement().group : std::nullopt};
  const bool racing = view_ == View::race;
  show({.view = view_,
        .query = query,
        .speed = racing ? race_.speed : playback_.speed(),
        .playing = racing || view_ != View::watch || playback_.playing() || playback_.done(),
        .arrangement = grouping,
        .look = look});
  ++visits_;
}

void App::attempt(const std::function<void()>& action) {
  dismiss_error();
  try {
    action();
  } catch (const InputError& error) {
    error_ = error.what();
  }
}

}  // namespace planloom::app
