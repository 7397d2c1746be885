#include "web/gl/interlude.hpp"

#include <GLES3/gl3.h>
#include <imgui.h>

namespace planloom::gl {

Interlude::Interlude(const ImDrawCmd& command) {
  glGetIntegerv(GL_CURRENT_PROGRAM, &program_);
  glGetIntegerv(GL_VERTEX_ARRAY_BINDING, &vertex_array_);
  glGetIntegerv(GL_ARRAY_BUFFER_BINDING, &buffer_);
  const ImVec4 clip = command.ClipRect;
  glScissor(static_cast<int>(clip.x), static_cast<int>(ImGui::GetIO().DisplaySize.y - clip.w),
            static_cast<int>(clip.z - clip.x), static_cast<int>(clip.w - clip.y));
}

Interlude::~Interlude() {
  glUseProgram(program_);
  glBindVertexArray(vertex_array_);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
}

void Interlude::use(unsigned program) {
  glUseProgram(program);
  const ImVec2 canvas = ImGui::GetIO().DisplaySize;
  glUniform2f(glGetUniformLocation(program, "canvas_size"), canvas.x, canvas.y);
}

void instance_attribute(unsigned location, int floats, int first, int instance_bytes) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes the offset as a pointer
  const auto* offset = reinterpret_cast<void*>(first * sizeof(float));
  glVertexAttribPointer(location, floats, GL_FLOAT, GL_FALSE, instance_bytes, offset);
  glEnableVertexAttribArray(location);
  glVertexAttribDivisor(location, 1);
}

}  // namespace planloom::gl
