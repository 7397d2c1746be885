// window.planloom.state(), which docs/links.md describes.
#include "core/search/narration.hpp"
#include "web/bind/page.hpp"

namespace planloom::bind {
namespace {

using emscripten::val;

void set_plan(val& state, const Plan& plan) {
  val cells = val::array();
  for (const Colour colour : plan.cells)
    cells.call<void>("push", colour == uncoloured ? val::null() : val(colour));
  val size = val::array();
  for (int axis = 0; axis < plan.grid.dimensions(); ++axis) size.call<void>("push", plan.grid.extent(axis));
  state.set("size", size);
  state.set("cells", cells);
}

void set_progress(val& state, bool playing, bool done, const Tally& tally) {
  state.set("playing", playing);
  state.set("done", done);
  state.set("found", static_cast<double>(tally.found));
  state.set("rejected", static_cast<double>(tally.rejected));
}

void set_watch(val& state, const app::Playback& playback) {
  const Moment& moment = playback.moment();
  const std::optional<std::uint64_t> step = playback.step();
  set_progress(state, playback.playing(), playback.done(), moment.tally);
  set_plan(state, moment.shown());
  state.set("phase", std::string(name_of(moment.phase)));
  state.set("step", step ? val(static_cast<double>(*step)) : val::null());
  state.set("sentence", narrate(moment, playback.query()));
}

void set_view(val& state, const app::App& app) {
  set_progress(state, false, false, {});
  set_plan(state, app.view() == View::inspect ? app.editor().reading().plan : Plan{});
  if (app.view() == View::watch) set_watch(state, app.playback());
  if (app.view() == View::inspect) state.set("valid", app.editor().reading().valid());
  if (app.view() == View::gallery) {
    const app::Gallery& gallery = app.gallery();
    set_progress(state, gallery.state() == app::Gallery::State::filling,
                 gallery.state() == app::Gallery::State::complete, {gallery.collection().size()});
    state.set("shown", gallery.shown());
  }
  if (app.view() == View::grammars) {
    const app::Workbench& bench = app.workbench();
    set_progress(state, bench.errand().running() || bench.is_busy(),
                 bench.is_current() && bench.stage().matches.empty(), {bench.exhibition().exhibits.size()});
    state.set("step", bench.is_current() ? val(bench.stage().film.back().step) : val::null());
    state.set("matches", bench.stage().matches.size());
  }
  if (app.view() == View::estimate) {
    const app::Survey& survey = app.survey();
    set_progress(state, survey.is_running(), !survey.is_running(),
                 {survey.interiors().reason.empty() ? survey.interiors().candidates.size() : 0});
  }
  if (app.view() == View::papers) {
    const app::Papers::Score score = app.papers().score();
    set_progress(state, app.papers().errand().running(), score.computed == score.figures,
                 {static_cast<std::uint64_t>(score.computed)});
  }
  if (app.view() == View::experiment) {
    set_progress(state, app.has_work(), app.experiment().changed.exact(), {app.experiment().changed.found()});
  }
  if (app.view() == View::race) {
    set_progress(state, app.race().playing(), app.race().done(), app.race().runners()[1].stepper.tally());
    val steps = val::array();
    for (const app::Race::Runner& runner : app.race().runners())
      steps.call<void>("push", static_cast<double>(runner.steps));
    state.set("steps", steps);
  }
}

}  // namespace

val Page::state() const {
  val options = val::object();
  for (const auto& [name, value] : app_.query().settings()) options.set(name, value);
  std::string error = app_.error();
  if (error.empty() && app_.view() == View::inspect) error = app_.editor().text_fault();
  if (error.empty() && app_.view() == View::grammars) error = app_.workbench().fault();

  val state = val::object();
  state.set("view", std::string(name_of(app_.view())));
  state.set("family", std::string(app_.query().family().name));
  state.set("options", options);
  set_view(state, app_);
  state.set("stop", app_.course() ? val(app_.course()->bookmark().stop + 1) : val::null());
  state.set("zoom", app_.shows_solid() ? ui::real(app_.look.zoom) / 100 : input_.magnification);
  state.set("error", error.empty() ? val::null() : val(error));
  state.set("total", app_.total().known() ? val(app_.total().digits()) : val::null());
  state.set("frames", frames_);
  return state;
}

}  // namespace planloom::bind
