#include "web/app/app.hpp"

#include <fmt/core.h>

#include <utility>

#include "core/format/fragment.hpp"
#include "core/plan/input_error.hpp"
#include "core/search/trace.hpp"
#include "web/app/shortcuts.hpp"

namespace planloom::app {
namespace {

// What can be saved of a bad link: its query if that is whole, or else its family.
std::optional<Query> salvage(std::string_view text) {
  constexpr size_t longest_query = 400;
  std::optional<Query> query;
  for (size_t end = text.find('&');; end = text.find('&', end + 1)) {
    try {
      Fragment prefix(text.substr(0, end));
      if (const auto name = prefix.take("family"); name && !query) query = Query::example(find_family(*name));
      if (query) query = parse_link(text.substr(0, end)).query;
    } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): a longer prefix may still be whole
    }
    if (end > longest_query) return query;
  }
}

}  // namespace

void App::open(const std::string& fragment) {
  dialog = Dialog::none;
  attempt([&] { show(parse_link(fragment)); });
  if (error_.empty()) return;
  show({.query = salvage(fragment).value_or(playback_.query()), .playing = false});
  bad_link_ = fragment;
}

bool App::press(const std::string& key) {
  if (key == "Escape") {
    dialog == Dialog::none ? dismiss_error() : open_dialog(Dialog::none);
    return true;
  }
  if (dialog != Dialog::none) return false;
  for (const Shortcut& shortcut : shortcuts()) {
    if (!shortcut.matches(key)) continue;
    shortcut.action(*this);
    return true;
  }
  return false;
}

void App::tick(double seconds) {
  playback_.tick(seconds);
  notice_seconds_ -= seconds;
  if (notice_seconds_ <= 0) notice_.clear();
}

Playback& App::transport() {
  dismiss_error();
  if (plan_) ++visits_;
  plan_.reset();
  return playback_;
}

void App::choose_family(const Family& family) {
  const auto last = last_queries_.find(&family);
  attempt([&] { start_query(last != last_queries_.end() ? last->second : Query::example(family)); });
}

void App::set_option(std::string_view name, const std::optional<std::string>& text) {
  attempt([&] {
    const Query query = playback_.query().with(name, text);
    if (query != playback_.query()) start_query(query);
  });
}

void App::show_plan(const Plan& plan) {
  dismiss_error();
  playback_.pause();
  plan_ = plan;
  ++visits_;
}

void App::watch_plan_being_made() {
  if (!plan_) return;
  const std::optional<Stepper> made = trace(playback_.stepper().shared_grammar(), *plan_);
  if (!made) return;
  show({.query = playback_.query(),
        .speed = playback_.speed(),
        .playing = false,
        .position = made->position()});
  ++visits_;
}

std::optional<Plan> App::plan_to_share() const {
  if (plan_) return plan_;
  if (has_whole_plan(playback_.moment().phase)) return with_numbered_rooms(playback_.moment().after);
  const auto& shelved = playback_.shelf().plans();
  return shelved.empty() ? std::nullopt
                         : std::optional(with_numbered_rooms(shelved.rbegin()->second.colouring));
}

Link App::link() const {
  return plan_ ? Link{.query = playback_.query(), .playing = false, .plan = plan_} : playback_.link();
}

void App::dismiss_error() {
  error_.clear();
  bad_link_.reset();
}

void App::notify(std::string text) {
  notice_ = std::move(text);
  notice_seconds_ = 2.5;
}

void App::open_dialog(Dialog wanted) {
  // "This moment" must hold still while it is being shared.
  if (wanted == Dialog::share) playback_.pause();
  dialog = wanted;
}

void App::show(const Link& link) {
  Playback playback(link);
  if (link.plan) {
    if (!trace(playback.stepper().shared_grammar(), *link.plan)) {
      throw InputError(fmt::format("The link's plan is not one of the {} plans that its options ask for.",
                                   link.query.family().name));
    }
    playback.pause();
  }
  playback_ = std::move(playback);
  plan_ = link.plan ? std::optional(with_numbered_rooms(*link.plan)) : std::nullopt;
  last_queries_.insert_or_assign(&link.query.family(), link.query);
}

void App::start_query(const Query& query) {
  show({.query = query, .speed = playback_.speed(), .playing = playback_.playing() || playback_.done()});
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
