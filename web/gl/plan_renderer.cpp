#include "web/gl/plan_renderer.hpp"

#include <GLES3/gl3.h>
#include <imgui.h>

#include "embedded.hpp"
#include "web/gl/program.hpp"

namespace planloom::gl {
namespace {

constexpr int texture_width = 256;  // as in plans.frag

}  // namespace

void PlanRenderer::enqueue(ImDrawList& list, const PlanBatch& batch, Ink wall) {
  if (batch.instances.empty()) return;
  batch_ = batch;
  batch_.cells.resize((batch.cells.size() + texture_width - 1) / texture_width * texture_width);
  wall_ = wall;
  list.AddCallback(
      [](const ImDrawList*, const ImDrawCmd* command) {
        static_cast<PlanRenderer*>(command->UserCallbackData)->draw();
      },
      this);
}

void PlanRenderer::create_objects() {
  program_ = link_program({embedded::clip_space_glsl, embedded::plans_vert},
                          {embedded::mat_glsl, embedded::plans_frag}, {{0, "place"}, {1, "shape"}});
  glGenVertexArrays(1, &vertex_array_);
  glGenBuffers(1, &instance_buffer_);
  glBindVertexArray(vertex_array_);
  glBindBuffer(GL_ARRAY_BUFFER, instance_buffer_);
  instance_attribute(0, 4, 0, sizeof(PlanBatch::Instance));
  instance_attribute(1, 3, 4, sizeof(PlanBatch::Instance));
  glGenTextures(1, &cell_texture_);
  glBindTexture(GL_TEXTURE_2D, cell_texture_);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
}

void PlanRenderer::draw() {
  if (program_ == 0) create_objects();
  use_program(program_);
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
}

}  // namespace planloom::gl
