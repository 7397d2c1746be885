#include "web/bind/page.hpp"

#include <emscripten/emscripten.h>

#include <utility>

#include "embedded.hpp"
#include "web/app/shortcuts.hpp"
#include "web/view/shell.hpp"

namespace planloom::bind {
namespace {

using emscripten::val;

std::vector<app::Lesson> built_in_lessons() {
  std::vector<app::Lesson> lessons;
  for (const embedded::File& file : embedded::files) {
    if (file.name.ends_with(".txt"))
      lessons.push_back(app::read_lesson(file.name, std::string(file.bytes.begin(), file.bytes.end())));
  }
  return lessons;
}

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

Page::Page(std::string site)
    : app_(built_in_lessons(),
           {reinterpret_cast<const char*>(embedded::tables_tsv), sizeof embedded::tables_tsv}) {
  app_.site = std::move(site);
  app_.next_seed = static_cast<std::uint32_t>(emscripten_random() * 1e6F);
}

void Page::configure(int width, int height, float device_scale, bool dark, bool reduced_motion) {
  surface_.resize(width, height, device_scale);
  dark_ = dark;
  reduced_motion_ = reduced_motion;
}

std::vector<ui::Twin> Page::run_pass() {
  if (std::exchange(last_view_, app_.view()) != app_.view()) input_.magnification = 1;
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
  return app_.moving();
}

bool Page::work(double milliseconds) {
  const double deadline = emscripten_get_now() + milliseconds;
  while (app_.has_work() && emscripten_get_now() < deadline) app_.work();
  return app_.has_work();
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
    object.set("name", request.name);
    object.set("job", request.job);
    list.call<void>("push", object);
  }
  return list;
}

// Each event gets a pass of its own at once, so none is lost between frames.
void Page::handle_input() {
  run_pass();
  gl::Surface::discard_pass();
  input_.event.reset();
  input_.gesture.reset();
}

void Page::act(const std::string& id, const std::string& value) {
  input_.event = {id, value};
  handle_input();
  // A refused value changes no twin, yet its field must go back to the old one.
  twins_changed_ = true;
}

void Page::point(const std::string& hovered, const std::string& held) {
  input_.hovered = hovered;
  input_.held = held;
}

bool Page::press(const std::string& key) { return app::press(app_, key); }

void Page::gesture(int kind, float x, float y, float from_x, float from_y, float factor) {
  input_.gesture = {static_cast<ui::Gesture::Kind>(kind), {x, y}, {from_x, from_y}, factor};
  handle_input();
}

void Page::receive(int job, int kind, std::string text, double fraction, double seconds) {
  app_.receive({job, static_cast<app::Report::Kind>(kind), std::move(text), fraction, seconds});
}

}  // namespace planloom::bind
