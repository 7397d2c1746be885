#pragma once

#include <cstdint>

struct ImDrawList;
struct ImFontAtlas;

namespace planloom::gl {

// Fills the list's clip rectangle with an opaque colour. A clear costs far less than a large quad does.
void enqueue_clear(ImDrawList& list, std::uint32_t colour);

// Draws a Dear ImGui list with shaders/interface.*, which add hatching and woven mats to its text and shapes.
class InterfaceRenderer {
 public:
  void draw(const ImDrawList& list, ImFontAtlas& fonts, int canvas_height);
  void reload_fonts() { has_fonts_ = false; }

 private:
  void create_objects();
  void bind() const;

  unsigned program_ = 0;
  unsigned vertex_array_ = 0;
  unsigned vertex_buffer_ = 0;
  unsigned index_buffer_ = 0;
  unsigned font_texture_ = 0;
  bool has_fonts_ = false;
};

}  // namespace planloom::gl
