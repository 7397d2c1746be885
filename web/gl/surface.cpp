#include "web/gl/surface.hpp"

#include <GLES3/gl3.h>
#include <SDL.h>
#include <imgui.h>
#include <imgui_internal.h>

#include <stdexcept>

#include "web/gl/program.hpp"

// SDL can do without looking GL functions up by name, which would put every one of them in the download.
extern "C" void* planloom_no_gl_lookup(const char* /*name*/) { return nullptr; }

namespace planloom::gl {

Surface::Surface(ImFontAtlas& fonts)
    : fonts_(&fonts),
      list_settings_(std::make_unique<ImDrawListSharedData>()),
      list_(std::make_unique<ImDrawList>(list_settings_.get())) {
  // SDL would swallow every key on the page. The canvas never has the focus, so this gives it none.
  SDL_SetHint(SDL_HINT_EMSCRIPTEN_KEYBOARD_ELEMENT, "#canvas");
  // SDL_Init would link the audio and joystick code as well.
  if (SDL_VideoInit(nullptr) != 0) throw std::runtime_error(SDL_GetError());
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_ES);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 0);
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 24);
  // Not resizable and not high-DPI: the page knows the exact device size, which SDL would round.
  window_ = SDL_CreateWindow("Planloom", 0, 0, width_, height_, SDL_WINDOW_OPENGL);
  SDL_GLContext context = window_ != nullptr ? SDL_GL_CreateContext(window_) : nullptr;
  if (context == nullptr) throw std::runtime_error(SDL_GetError());

  list_settings_->SetCircleTessellationMaxError(0.12F);
  list_settings_->InitialFlags = ImDrawListFlags_AntiAliasedLines | ImDrawListFlags_AntiAliasedLinesUseTex |
                                 ImDrawListFlags_AntiAliasedFill;
}

Surface::~Surface() { SDL_VideoQuit(); }

void Surface::resize(int width, int height) {
  width_ = width;
  height_ = height;
  SDL_SetWindowSize(window_, width, height);
}

Pass Surface::begin_pass() {
  SDL_FlushEvents(SDL_FIRSTEVENT, SDL_LASTEVENT);
  list_settings_->TexUvWhitePixel = fonts_->TexUvWhitePixel;
  list_settings_->TexUvLines = fonts_->TexUvLines;
  list_->_ResetForNewFrame();
  list_->PushClipRect({}, {static_cast<float>(width_), static_cast<float>(height_)});
  solids_.begin_pass();
  return {list_.get(), &plans_, &solids_};
}

void Surface::present_pass(Ink background) {
  set_canvas_size(width_, height_);
  glClearColor(background.red, background.green, background.blue, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  interface_.draw(*list_, *fonts_, height_);
  SDL_GL_SwapWindow(window_);
}

void Surface::restore() {
  interface_ = {};
  plans_ = {};
  solids_ = {};
}

}  // namespace planloom::gl
