#pragma once

#include "web/ui/painter.hpp"

struct SDL_Window;

namespace planloom::gl {

// The canvas: an SDL window with a WebGL2 context and Dear ImGui on it, all in device pixels.
class Surface {
 public:
  // Throws std::runtime_error if there is no WebGL2.
  Surface();
  Surface(const Surface&) = delete;
  Surface& operator=(const Surface&) = delete;
  ~Surface();

  // `device_scale` is device pixels to a layout pixel.
  void resize(int width, int height, float device_scale);
  ui::Box bounds() const;

  ui::Painter begin_pass();
  // Ends the pass without drawing it, when it was only run to handle an event.
  static void discard_pass();
  void present_pass(ui::Ink background);

  // After the browser has given back a lost context, which is empty.
  void restore();

 private:
  void use_interface_shader();

  SDL_Window* window_ = nullptr;
  int width_ = 1;
  int height_ = 1;
  float scale_ = 0;
  unsigned program_ = 0;
  SheetRenderer sheets_;
  SolidRenderer solids_;
};

}  // namespace planloom::gl
