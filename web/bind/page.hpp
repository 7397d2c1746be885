#pragma once

#include <emscripten/val.h>

#include <string>
#include <vector>

#include "web/app/app.hpp"
#include "web/gl/surface.hpp"
#include "web/ui/twin.hpp"

namespace planloom::bind {

// What the page's script drives. web/page/module.d.ts documents each call.
class Page {
 public:
  explicit Page(std::string site);

  void configure(int width, int height, float device_scale, bool dark, bool reduced_motion);
  bool frame(double seconds);
  bool work(double milliseconds);
  emscripten::val take_twins();
  emscripten::val take_requests();

  void act(const std::string& id, const std::string& value);
  void point(const std::string& hovered, const std::string& held);
  void scroll(const std::string& id, float offset) { input_.scrolled[id] = offset; }
  bool press(const std::string& key);
  void gesture(int kind, float x, float y, float from_x, float from_y, float factor);
  void notify(const std::string& text) { app_.notify(text); }

  void receive(int job, int kind, std::string text, double fraction, double seconds);
  void open_file(const std::string& bytes) { app_.open_file(bytes); }
  bool restore(const std::string& key, const std::string& stored) { return app_.restore(key, stored); }
  void stop_recording() { app_.record(false); }
  bool presenting() const { return app_.presenting; }
  void stop_presenting() { app_.presenting = false; }
  void restore_graphics() { surface_.restore(); }

  void open(const std::string& fragment) { app_.open(fragment); }
  std::string fragment() const { return app_.fragment(); }
  int visits() const { return app_.visits(); }
  emscripten::val state() const;

 private:
  std::vector<ui::Twin> run_pass();
  void handle_input();

  app::App app_;
  gl::Surface surface_;
  ui::Input input_;
  std::vector<ui::Twin> twins_;
  bool twins_changed_ = false;
  bool dark_ = false;
  bool reduced_motion_ = false;
  int frames_ = 0;
  View last_view_ = View::watch;
};

}  // namespace planloom::bind
