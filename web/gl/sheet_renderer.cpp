#include "web/gl/sheet_renderer.hpp"

#include <GLES3/gl3.h>
#include <imgui.h>

#include <cstddef>

#include "embedded.hpp"
#include "web/gl/program.hpp"

namespace planloom::gl {
namespace {

constexpr int texture_width = 256;  // as in sheet.frag

GLint current(GLenum binding) {
  GLint value = 0;
  glGetIntegerv(binding, &value);
  return value;
}

}  // namespace

void SheetRenderer::enqueue(ImDrawList& list, const PlanBatch& batch, ui::Ink wall) {
  if (batch.instances.empty()) return;
  batch_ = batch;
  batch_.cells.resize((batch.cells.size() + texture_width - 1) / texture_width * texture_width);
  wall_ = wall;
  list.AddCallback(
      [](const ImDrawList*, const ImDrawCmd* command) {
        static_cast<SheetRenderer*>(command->UserCallbackData)->draw(*command);
      },
      this);
}

void SheetRenderer::create_objects() {
  program_ = link_program({embedded::sheet_vert}, {embedded::mat_glsl, embedded::sheet_frag},
                          {{0, "place"}, {1, "shape"}});
  glGenVertexArrays(1, &vertex_array_);
  glGenBuffers(1, &instance_buffer_);
  glBindVertexArray(vertex_array_);
  glBindBuffer(GL_ARRAY_BUFFER, instance_buffer_);
  using Instance = PlanBatch::Instance;
  glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, sizeof(Instance), nullptr);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes the offset as a pointer
  glVertexAttribPointer(1, 3, GL_FLOAT, GL_FALSE, sizeof(Instance),
                        reinterpret_cast<void*>(offsetof(Instance, shape)));
  for (const GLuint attribute : {0, 1}) {
    glEnableVertexAttribArray(attribute);
    glVertexAttribDivisor(attribute, 1);
  }
  glGenTextures(1, &cell_texture_);
  glBindTexture(GL_TEXTURE_2D, cell_texture_);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
}

void SheetRenderer::draw(const ImDrawCmd& command) {
  const GLint their_program = current(GL_CURRENT_PROGRAM);
  const GLint their_array = current(GL_VERTEX_ARRAY_BINDING);
  const GLint their_buffer = current(GL_ARRAY_BUFFER_BINDING);
  if (program_ == 0) create_objects();

  const ImVec2 canvas = ImGui::GetIO().DisplaySize;
  const ImVec4 clip = command.ClipRect;
  glScissor(static_cast<int>(clip.x), static_cast<int>(canvas.y - clip.w), static_cast<int>(clip.z - clip.x),
            static_cast<int>(clip.w - clip.y));
  glUseProgram(program_);
  glUniform2f(glGetUniformLocation(program_, "canvas_size"), canvas.x, canvas.y);
  glUniform3f(glGetUniformLocation(program_, "wall_ink"), wall_.red, wall_.green, wall_.blue);
  glBindTexture(GL_TEXTURE_2D, cell_texture_);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, texture_width,
               static_cast<int>(batch_.cells.size()) / texture_width, 0, GL_RGBA, GL_UNSIGNED_BYTE,
               batch_.cells.data());
  glBindVertexArray(vertex_array_);
  glBindBuffer(GL_ARRAY_BUFFER, instance_buffer_);
  const auto count = static_cast<int>(batch_.instances.size());
  glBufferData(GL_ARRAY_BUFFER, count * static_cast<int>(sizeof(PlanBatch::Instance)),
               batch_.instances.data(), GL_STREAM_DRAW);
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, count);

  // The back end sets its own texture and scissor for each command, but not these.
  glUseProgram(their_program);
  glBindVertexArray(their_array);
  glBindBuffer(GL_ARRAY_BUFFER, their_buffer);
}

}  // namespace planloom::gl
