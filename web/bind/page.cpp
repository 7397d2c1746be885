#include "web/bind/page.hpp"

#include <emscripten/emscripten.h>

#include <utility>

#include "core/search/narration.hpp"
#include "web/view/shell.hpp"

namespace planloom::bind {
namespace {

using emscripten::val;

val to_js(const ui::Twin& twin) {
  val object = val::object();
  object.set("kind", twin.kind);
  object.set("id", twin.id);
  object.set("parent", twin.parent);
  object.set("x", twin.box.x);
  object.set("y", twin.box.y);
  object.set("width", twin.box.width);
  object.set("height", twin.box.height);
  object.set("text", twin.text);
  object.set("value", twin.value);
  object.set("contentHeight", twin.content_height);
  val attributes = val::object();
  for (const auto& [name, value] : twin.attributes) attributes.set(name, value);
  object.set("attributes", attributes);
  return object;
}

}  // namespace

Page::Page(std::string site) { app_.site = std::move(site); }

void Page::configure(int width, int height, float device_scale, bool dark, bool reduced_motion) {
  surface_.resize(width, height, device_scale);
  dark_ = dark;
  reduced_motion_ = reduced_motion;
}

std::vector<ui::Twin> Page::run_pass() {
  ui::Ui ui(surface_.begin_pass(), ui::theme_for(dark_), input_);
  ui.reduced_motion = reduced_motion_;
  view::draw_shell(ui, surface_.bounds(), app_);
  return std::move(ui.twins());
}

bool Page::frame(double seconds) {
  app_.tick(seconds);
  std::vector<ui::Twin> twins = run_pass();
  surface_.present_pass(ui::theme_for(dark_).paper);
  ++frames_;
  twins_changed_ = twins_changed_ || twins != twins_;
  twins_ = std::move(twins);
  return app_.playback().moving() || !app_.notice().empty();
}

bool Page::work(double milliseconds) {
  const double deadline = emscripten_get_now() + milliseconds;
  while (app_.playback().has_work() && emscripten_get_now() < deadline) app_.work();
  return app_.playback().has_work();
}

val Page::take_twins() {
  if (!std::exchange(twins_changed_, false)) return val::null();
  val list = val::array();
  for (const ui::Twin& twin : twins_) list.call<void>("push", to_js(twin));
  return list;
}

val Page::take_requests() {
  val list = val::array();
  for (const app::Request& request : std::exchange(app_.requests, {})) {
    val object = val::object();
    object.set("kind", request.kind);
    object.set("text", request.text);
    list.call<void>("push", object);
  }
  return list;
}

// Each event gets a pass of its own at once, so none is lost between frames.
void Page::act(const std::string& id, const std::string& value) {
  input_.event = {id, value};
  run_pass();
  gl::Surface::discard_pass();
  input_.event.reset();
  // A refused value changes no twin, yet its field must go back to the old one.
  twins_changed_ = true;
}

void Page::point(const std::string& hovered, const std::string& held) {
  input_.hovered = hovered;
  input_.held = held;
}

val Page::state() const {
  const app::Playback& playback = app_.playback();
  const Moment& moment = playback.moment();
  const Plan plan = app_.plan().value_or(moment.shown());
  val cells = val::array();
  for (const Colour colour : plan.cells)
    cells.call<void>("push", colour == uncoloured ? val::null() : val(colour));
  val size = val::array();
  for (int axis = 0; axis < plan.grid.dimensions(); ++axis) size.call<void>("push", plan.grid.extent(axis));
  val options = val::object();
  for (const auto& [name, value] : playback.query().settings()) options.set(name, value);
  const std::optional<std::uint64_t> step = playback.step();

  val state = val::object();
  state.set("family", std::string(playback.query().family().name));
  state.set("options", options);
  state.set("playing", playback.playing());
  state.set("done", playback.done());
  state.set("found", static_cast<double>(moment.tally.found));
  state.set("rejected", static_cast<double>(moment.tally.rejected));
  state.set("size", size);
  state.set("cells", cells);
  state.set("error", app_.error().empty() ? val::null() : val(app_.error()));
  state.set("phase", std::string(name_of(moment.phase)));
  state.set("step", step ? val(static_cast<double>(*step)) : val::null());
  state.set("sentence", narrate(moment, playback.query()));
  state.set("frames", frames_);
  return state;
}

}  // namespace planloom::bind
