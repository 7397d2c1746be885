#include "web/watch/watch.hpp"

#include "core/plan/numbers.hpp"
#include "core/search/narration.hpp"
#include "web/shell/speeds.hpp"

namespace planloom::web::watch {
namespace {

void change_speed(Watch& watch, int stops) {
  const int stop =
      std::clamp(speed_stop(watch.playback().speed()) + stops, 0, static_cast<int>(speeds.size()) - 1);
  watch.transport().set_speed(speeds[stop]);
}

}  // namespace

extern const Feature feature{
    "watch", "Watch",          "See a search thread, colour and test each plan.", Purpose::enumerate,
    "",      make_model<Watch>};

Watch::Watch(Shell& owner) : Model(owner), playback_({.query = owner.chosen.query()}) {}

Playback& Watch::transport() {
  shell.dismiss_error();
  return playback_;
}

void Watch::open(const Link& link) {
  Link watched = link;
  if (!watched.query) watched.query = playback_.query();
  playback_ = Playback(watched);
  hurry_ = {0, playback_.stepper().tally().found};
  shell.share_query(watched);
  follow_scout();
}

void Watch::follow_query(bool plays) {
  if (playback_.query() != shell.chosen.query())
    open({.query = shell.chosen.query(), .speed = playback_.speed(), .playing = plays});
}

std::optional<Link> Watch::link_to_start() const {
  return Link{.query = playback_.query(), .speed = playback_.speed()};
}

Link Watch::link_for(const Query& query) const {
  return {.query = query, .speed = playback_.speed(), .playing = playback_.playing() || playback_.done()};
}

void Watch::tick(double seconds) {
  playback_.tick(seconds);
  hurry_.seconds += seconds;
  if (!playback_.hurrying()) hurry_ = {0, playback_.stepper().tally().found};
}

void Watch::work() {
  playback_.work();
  follow_scout();
}

void Watch::follow_scout() {
  // A search that the scout finishes in a few slices needs no worker, nor its download.
  constexpr std::uint64_t steps_before_asking = 200'000;
  Total& total = shell.chosen.total;
  const Timeline& timeline = playback_.timeline();
  if (timeline.complete() && !total.known()) total.learn(timeline.frontier().stepper.tally().found);
  if (timeline.frontier().step > steps_before_asking) total.ask(playback_.query());
}

std::string Watch::time_left() const {
  const Total& total = shell.chosen.total;
  if (!total.known() || hurry_.seconds < 1) return "";
  const double before = total.share(hurry_.found_before);
  const double gained = total.share(playback_.stepper().tally().found) - before;
  return gained > 0 ? planloom::time_left(hurry_.seconds, gained / (1 - before)) : "";
}

void Watch::inspect(const Plan& plan) {
  playback_.pause();
  shell.visit(plan_link(playback_.query(), plan));
}

void Watch::play() {
  if (!playback_.playing()) playback_.toggle_play();
}

bool Watch::turn_page(int direction) {
  direction > 0 ? transport().step_forward() : transport().step_back();
  return true;
}

std::vector<Shortcut> Watch::shortcuts() {
  return {
      {{" "}, "Space", "Play or pause", on<[](Watch& watch) { watch.transport().toggle_play(); }>},
      {{"ArrowRight"}, "→", "Step forward", on<[](Watch& watch) { watch.transport().step_forward(); }>},
      {{"ArrowLeft"}, "←", "Step back", on<[](Watch& watch) { watch.transport().step_back(); }>},
      {{"n", "N"}, "N", "Next plan", on<[](Watch& watch) { watch.transport().run_to(Phase::keep); }>},
      {{"r", "R"}, "R", "Next rejection", on<[](Watch& watch) { watch.transport().run_to(Phase::reject); }>},
      {{"Home"}, "Home", "Restart", on<[](Watch& watch) { watch.transport().seek(0); }>},
      {{"End"}, "End", "Run to the end", on<[](Watch& watch) { watch.transport().run_to(Phase::done); }>},
      {{"+", "="}, "+", "Faster", on<[](Watch& watch) { change_speed(watch, 1); }>},
      {{"-", "_"}, "−", "Slower", on<[](Watch& watch) { change_speed(watch, -1); }>},
  };
}

std::optional<ShownPlan> Watch::plan() const {
  const auto& shelved = playback_.shelf().plans();
  std::optional<Plan> shown = playback_.target();
  if (!shelved.empty()) shown = with_numbered_rooms(shelved.rbegin()->second.colouring);
  if (has_whole_plan(playback_.moment().phase)) shown = with_numbered_rooms(playback_.moment().after);
  if (!shown) return std::nullopt;
  return ShownPlan{*shown, playback_.query(), {}, appearance()};
}

void Watch::report(State& state) const {
  const Moment& moment = playback_.moment();
  state.set_progress(playback_.playing(), playback_.done(), moment.tally.found, moment.tally.rejected);
  state.set_plan(moment.shown());
  state.set_text("phase", name_of(moment.phase));
  state.set_number("step", playback_.step());
  state.set_text("sentence", narrate(moment, playback_.query()));
}

}  // namespace planloom::web::watch
