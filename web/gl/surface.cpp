#include "web/gl/surface.hpp"

#include <GLES3/gl3.h>
#include <SDL.h>
#include <imgui.h>
#include <imgui_impl_opengl3.h>
#include <imgui_impl_sdl2.h>

#include <stdexcept>

#include "embedded.hpp"
#include "web/gl/interlude.hpp"
#include "web/gl/program.hpp"

namespace planloom::gl {

Surface::Surface() {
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

  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui::GetIO().ConfigFlags |= ImGuiConfigFlags_NoMouseCursorChange;
  ImGui::GetStyle().CircleTessellationMaxError = 0.12F;
  ImGui::GetStyle().WindowPadding = {};
  ImGui::GetStyle().WindowBorderSize = 0;
  ImGui_ImplSDL2_InitForOpenGL(window_, context);
  ImGui_ImplOpenGL3_Init("#version 300 es");
}

Surface::~Surface() {
  ImGui_ImplOpenGL3_Shutdown();
  ImGui_ImplSDL2_Shutdown();
  ImGui::DestroyContext();
  SDL_VideoQuit();
}

void Surface::resize(int width, int height, float device_scale) {
  width_ = width;
  height_ = height;
  SDL_SetWindowSize(window_, width, height);
  if (device_scale == scale_) return;
  scale_ = device_scale;
  ui::bake_fonts(scale_);
  ImGui_ImplOpenGL3_DestroyDeviceObjects();
}

ui::Box Surface::bounds() const { return {0, 0, ui::real(width_) / scale_, ui::real(height_) / scale_}; }

ui::Painter Surface::begin_pass() {
  for (SDL_Event event; SDL_PollEvent(&event) != 0;) ImGui_ImplSDL2_ProcessEvent(&event);
  ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplSDL2_NewFrame();
  ImGui::NewFrame();
  ImGui::SetNextWindowPos({});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::Begin("Planloom", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoNav | ImGuiWindowFlags_NoScrollWithMouse);
  ImDrawList* list = ImGui::GetWindowDrawList();
  list->AddCallback(
      [](const ImDrawList*, const ImDrawCmd* command) {
        static_cast<Surface*>(command->UserCallbackData)->use_interface_shader();
      },
      this);
  solids_.begin_pass();
  return {list, scale_, sheets_, solids_};
}

void Surface::restore() {
  ImGui_ImplOpenGL3_DestroyDeviceObjects();
  program_ = 0;
  sheets_ = {};
  solids_ = {};
}

void Surface::discard_pass() {
  ImGui::End();
  ImGui::EndFrame();
}

void Surface::present_pass(ui::Ink background) {
  ImGui::End();
  ImGui::Render();
  glViewport(0, 0, width_, height_);
  glClearColor(background.red, background.green, background.blue, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  SDL_GL_SwapWindow(window_);
}

// Takes over from the back end's own shader, on its vertex buffers, to add the materials.
void Surface::use_interface_shader() {
  if (program_ == 0) {
    GLint theirs = 0;
    glGetIntegerv(GL_CURRENT_PROGRAM, &theirs);
    program_ = link_program({embedded::clip_space_glsl, embedded::interface_vert},
                            {embedded::mat_glsl, embedded::hatch_glsl, embedded::interface_frag},
                            {{glGetAttribLocation(theirs, "Position"), "position"},
                             {glGetAttribLocation(theirs, "UV"), "coordinates"},
                             {glGetAttribLocation(theirs, "Color"), "colour"}});
  }
  Interlude::use(program_);
}

}  // namespace planloom::gl
