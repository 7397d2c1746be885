// What the app has workers do.
#include <fmt/core.h>

#include "core/format/plan_code.hpp"
#include "core/plan/numbers.hpp"
#include "web/app/app.hpp"

namespace planloom::app {

void App::receive(const Report& report) {
  total_.receive(report);
  workbench_.receive(report);
  const bool was_estimating = survey_.is_running();
  const std::string fault = survey_.receive(report);
  if (was_estimating && !survey_.is_running() && view_ == View::estimate) error_ = fault;
  if (gallery_ && gallery_->receive(report, requests)) {
    if (gallery_->state() == Gallery::State::failed)
      error_ =
          "The gallery could not be filled. " + report.text + " The plans that had arrived are still here.";
    if (gallery_->state() == Gallery::State::complete) total_.learn(gallery_->collection().size(), requests);
    if (report.seconds > 0.1) total_.ask(gallery_->query(), requests);
  }
  if (const std::string cause = papers_.receive(report); !cause.empty())
    error_ = "The figures could not be computed. " + cause;
  if (!surprise_.takes(report) || report.text.empty()) return;
  if (report.kind == Report::Kind::failed) {
    error_ = report.text;
    return;
  }
  inspect(parse_plan_code(report.text, "plan"));
  ++visits_;
  notify(fmt::format("Drawn at random with seed {}", surprise_seed_));
}

void App::restart_gallery() {
  dismiss_error();
  const Arrangement arrangement = gallery_ ? gallery_->arrangement() : Arrangement{};
  gallery_.reset();  // first, so that two collections are never in memory
  gallery_ = std::make_unique<Gallery>(playback_.query(), requests);
  gallery_->arrange(arrangement);
}

void App::follow_scout() {
  // A search that the scout finishes in a few slices needs no worker, nor its download.
  constexpr std::uint64_t steps_before_asking = 200'000;
  const Timeline& timeline = playback_.timeline();
  if (timeline.complete() && !total_.known())
    total_.learn(timeline.frontier().stepper.tally().found, requests);
  if (timeline.frontier().step > steps_before_asking) total_.ask(playback_.query(), requests);
}

std::string App::time_left_in_watch() const {
  if (!total_.known() || hurry_.seconds < 1) return "";
  const double before = total_.share(hurry_.found_before);
  const double gained = total_.share(playback_.stepper().tally().found) - before;
  return gained > 0 ? time_left(hurry_.seconds, gained / (1 - before)) : "";
}

void App::surprise(std::optional<std::uint64_t> seed) {
  dismiss_error();
  surprise_seed_ = seed ? *seed : next_seed++;
  surprise_.start(fmt::format("{}\n{}", link_text({.query = playback_.query()}), surprise_seed_), requests);
}

void App::choose_grammar(const std::string& name) {
  open_dialog(Dialog::none);
  workbench_.choose(name);
  ++visits_;
}

void App::open_papers(PapersPage page) {
  dismiss_error();
  papers_.open(page, requests);
}

}  // namespace planloom::app
