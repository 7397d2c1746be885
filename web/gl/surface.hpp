#pragma once

#include <memory>

#include "web/gl/interface_renderer.hpp"
#include "web/gl/pass.hpp"

struct SDL_Window;
struct ImDrawListSharedData;

namespace planloom::gl {

// The canvas: an SDL window with a WebGL2 context, and a Dear ImGui draw list for it, all in device pixels.
// Twins take the input, so Dear ImGui's own windows and widgets are left out of the download.
class Surface {
 public:
  // Throws std::runtime_error if there is no WebGL2.
  explicit Surface(ImFontAtlas& fonts);
  Surface(const Surface&) = delete;
  Surface& operator=(const Surface&) = delete;
  ~Surface();

  void resize(int width, int height);
  // Call when the fonts have been baked again.
  void reload_fonts() { interface_.reload_fonts(); }

  // A pass that is only run to handle an event is never presented.
  Pass begin_pass();
  void present_pass(Ink background);

  // After the browser has given back a lost context, which is empty.
  void restore();

 private:
  SDL_Window* window_ = nullptr;
  int width_ = 1;
  int height_ = 1;
  ImFontAtlas* fonts_;
  std::unique_ptr<ImDrawListSharedData> list_settings_;
  std::unique_ptr<ImDrawList> list_;
  InterfaceRenderer interface_;
  PlanRenderer plans_;
  SolidRenderer solids_;
};

}  // namespace planloom::gl
