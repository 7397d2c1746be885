#include "web/gl/solid_renderer.hpp"

#include <GLES3/gl3.h>
#include <imgui.h>

#include "embedded.hpp"
#include "web/gl/program.hpp"

namespace planloom::gl {

void SolidRenderer::enqueue(ImDrawList& list, SolidBatch batch) {
  jobs_.push_back({this, std::move(batch)});
  const auto run = [](const ImDrawList*, const ImDrawCmd* command) {
    const Job& job = *static_cast<Job*>(command->UserCallbackData);
    job.renderer->draw(job.batch);
  };
  list.AddCallback(run, &jobs_.back());
}

void SolidRenderer::create_objects() {
  const auto link = [](ShaderFile vertex, ShaderFile fragment) {
    return link_program({embedded::clip_space_glsl, vertex}, {fragment},
                        {{0, "origin"}, {1, "first"}, {2, "second"}, {3, "colour"}});
  };
  face_program_ = link(embedded::face_vert, embedded::face_frag);
  stroke_program_ = link(embedded::stroke_vert, embedded::stroke_frag);
  glGenVertexArrays(1, &vertex_array_);
  glGenBuffers(1, &buffer_);
  glBindVertexArray(vertex_array_);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  for (int location = 0; location < 4; ++location)
    instance_attribute(location, location < 3 ? 3 : 4, 3 * location, sizeof(SolidBatch::Part));
}

void SolidRenderer::draw(const SolidBatch& batch) {
  if (vertex_array_ == 0) create_objects();
  glBindVertexArray(vertex_array_);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  glClear(GL_DEPTH_BUFFER_BIT);
  glEnable(GL_DEPTH_TEST);
  const auto draw_parts = [](GLuint program, const std::vector<SolidBatch::Part>& parts, int corners = 4) {
    if (parts.empty()) return;
    use_program(program);
    glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(parts.size() * sizeof(SolidBatch::Part)),
                 parts.data(), GL_STREAM_DRAW);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, corners, static_cast<GLsizei>(parts.size()));
  };
  draw_parts(face_program_, batch.faces);
  draw_parts(face_program_, batch.triangles, 3);
  // A stroke's soft side must not hide the stroke behind it.
  glDepthMask(GL_FALSE);
  draw_parts(stroke_program_, batch.strokes);
  glDepthMask(GL_TRUE);
  glDisable(GL_DEPTH_TEST);
}

}  // namespace planloom::gl
