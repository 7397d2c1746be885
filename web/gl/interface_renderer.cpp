#include "web/gl/interface_renderer.hpp"

#include <GLES3/gl3.h>
#include <imgui.h>

#include <utility>

#include "embedded.hpp"
#include "web/gl/program.hpp"

namespace planloom::gl {

void enqueue_clear(ImDrawList& list, std::uint32_t colour) {
  const auto clear = [](const ImDrawList*, const ImDrawCmd* command) {
    const ImVec4 ink =
        ImGui::ColorConvertU32ToFloat4(reinterpret_cast<std::uintptr_t>(command->UserCallbackData));
    glClearColor(ink.x, ink.y, ink.z, 1);
    glClear(GL_COLOR_BUFFER_BIT);
  };
  // NOLINTNEXTLINE(performance-no-int-to-ptr): a command carries only a pointer
  list.AddCallback(clear, reinterpret_cast<void*>(std::uintptr_t{colour}));
}

void InterfaceRenderer::create_objects() {
  program_ = link_program({embedded::clip_space_glsl, embedded::interface_vert},
                          {embedded::mat_glsl, embedded::hatch_glsl, embedded::interface_frag},
                          {{0, "position"}, {1, "coordinates"}, {2, "colour"}});
  glGenVertexArrays(1, &vertex_array_);
  glGenBuffers(1, &vertex_buffer_);
  glGenBuffers(1, &index_buffer_);
  glGenTextures(1, &font_texture_);
  bind();
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, index_buffer_);
  glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, sizeof(ImDrawVert), at_offset(offsetof(ImDrawVert, pos)));
  glVertexAttribPointer(1, 2, GL_FLOAT, GL_FALSE, sizeof(ImDrawVert), at_offset(offsetof(ImDrawVert, uv)));
  glVertexAttribPointer(2, 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof(ImDrawVert),
                        at_offset(offsetof(ImDrawVert, col)));
  for (unsigned location = 0; location < 3; ++location) glEnableVertexAttribArray(location);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
}

void InterfaceRenderer::bind() const {
  use_program(program_);
  glBindVertexArray(vertex_array_);
  glBindBuffer(GL_ARRAY_BUFFER, vertex_buffer_);
  glBindTexture(GL_TEXTURE_2D, font_texture_);
}

void InterfaceRenderer::draw(const ImDrawList& list, ImFontAtlas& fonts, int canvas_height) {
  program_ == 0 ? create_objects() : bind();
  if (!std::exchange(has_fonts_, true)) {
    unsigned char* pixels = nullptr;
    int width = 0;
    int height = 0;
    fonts.GetTexDataAsAlpha8(&pixels, &width, &height);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, width, height, 0, GL_ALPHA, GL_UNSIGNED_BYTE, pixels);
  }
  glBufferData(GL_ARRAY_BUFFER, list.VtxBuffer.size_in_bytes(), list.VtxBuffer.Data, GL_STREAM_DRAW);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, list.IdxBuffer.size_in_bytes(), list.IdxBuffer.Data, GL_STREAM_DRAW);
  glEnable(GL_BLEND);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  glEnable(GL_SCISSOR_TEST);
  for (const ImDrawCmd& command : list.CmdBuffer) {
    const ImVec4 clip = command.ClipRect;
    if (clip.z <= clip.x || clip.w <= clip.y) continue;
    glScissor(static_cast<int>(clip.x), canvas_height - static_cast<int>(clip.w),
              static_cast<int>(clip.z - clip.x), static_cast<int>(clip.w - clip.y));
    if (command.UserCallback != nullptr) {
      command.UserCallback(&list, &command);
      bind();
    } else if (command.ElemCount > 0) {
      glDrawElements(GL_TRIANGLES, static_cast<int>(command.ElemCount), GL_UNSIGNED_INT,
                     at_offset(command.IdxOffset * sizeof(ImDrawIdx)));
    }
  }
  glDisable(GL_SCISSOR_TEST);
}

}  // namespace planloom::gl
