#include "web/ui/fonts.hpp"

#include <imgui.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "embedded.hpp"

namespace planloom::ui {
namespace {

struct Typeface {
  std::span<const unsigned char> file;
  float height;  // ascent plus descent, in ems: what Dear ImGui calls the size
  float capital_middle;
  const char* family;
};

const Typeface sans{embedded::sans_ttf, 1.210F, 0.500F, "Planloom sans, sans-serif"};
const Typeface sans_bold{embedded::sans_bold_ttf, 1.210F, 0.500F, "Planloom bold, sans-serif"};
const Typeface serif{embedded::serif_ttf, 1.371F, 0.511F, "Planloom serif, serif"};

struct Face {
  const Typeface* typeface;
  float size;
  float line_height;
};

// By Font.
const std::array<Face, 15> faces{{
    {&sans, 12, 17},
    {&sans_bold, 11.5, 16},
    {&sans, 13.5, 19},
    {&sans_bold, 13.5, 19},
    {&sans_bold, 16, 22},
    {&serif, 16.5, 22},
    {&serif, 21, 28},
    {&serif, 25, 32},
    {&sans_bold, 9, 9},
    {&sans_bold, 11, 11},
    {&sans_bold, 13, 13},
    {&sans_bold, 16, 16},
    {&sans_bold, 20, 20},
    {&sans_bold, 26, 26},
    {&sans_bold, 34, 34},
}};

const Face& face_of(Font font) { return faces[static_cast<size_t>(font)]; }

void add_font(const Typeface& typeface, float size, const ImWchar* ranges) {
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.OversampleH = size < 24 ? 3 : 1;
  config.PixelSnapH = size >= 24;
  // Unhinted small text looks thin without it.
  config.RasterizerMultiply = size < 16 ? 1.15F : 1.F;
  // Dear ImGui only reads the data, but takes no const pointer.
  auto* data = const_cast<unsigned char*>(typeface.file.data());
  font_atlas().AddFontFromMemoryTTF(data, static_cast<int>(typeface.file.size()),
                                    std::round(size * typeface.height), &config, ranges);
}

}  // namespace

ImFontAtlas& font_atlas() {
  static ImFontAtlas atlas;
  return atlas;
}

void bake_fonts(float device_scale) {
  // The files are subsets, so asking for everything bakes only what tools/subset-fonts.mjs kept.
  static constexpr std::array<ImWchar, 3> everything{0x20, 0x27ff, 0};
  static constexpr std::array<ImWchar, 7> digits{0x20, 0x39, '?', '?', 0x2032, 0x2032, 0};
  font_atlas().Clear();
  for (size_t index = 0; index < faces.size(); ++index) {
    const bool is_number = static_cast<Font>(index) >= Font::number_9;
    const float size = faces[index].size * device_scale;
    add_font(*faces[index].typeface, size, is_number ? digits.data() : everything.data());
  }
  font_atlas().TexDesiredWidth = device_scale > 1.5F ? 2048 : 1024;
  font_atlas().AddCustomRectRegular(font_atlas().TexDesiredWidth - 8,
                                    static_cast<int>(380 * std::max(device_scale, 1.F)));
  font_atlas().Build();
}

ImFont* imgui_font(Font font) { return font_atlas().Fonts[static_cast<int>(font)]; }

const ImFontAtlasCustomRect& spare_atlas_space() { return font_atlas().CustomRects[0]; }
const char* font_family(Font font) { return face_of(font).typeface->family; }

float font_size(Font font) { return face_of(font).size; }
float line_height(Font font) { return face_of(font).line_height; }
float capital_middle(Font font) { return face_of(font).typeface->capital_middle; }

Font smaller_font(Font font) {
  using enum Font;
  constexpr std::array next{small, label, small, label, strong, body, prose, sentence};
  return font < number_9 ? next[static_cast<size_t>(font)] : font;
}

Font number_font(float size) {
  size_t index = faces.size() - 1;
  while (static_cast<Font>(index) != Font::number_9 && faces[index].size > size) --index;
  return static_cast<Font>(index);
}

std::span<const unsigned char> font_file(Font font) { return face_of(font).typeface->file; }

}  // namespace planloom::ui
