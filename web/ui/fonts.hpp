#pragma once

#include <cstdint>
#include <span>

struct ImFont;
struct ImFontAtlas;
struct ImFontAtlasCustomRect;

namespace planloom::ui {

enum class Font : std::uint8_t {
  small,
  label,
  body,
  strong,
  heading,
  prose,
  sentence,
  title,
  // Digits only, smallest first.
  number_9,
  number_11,
  number_13,
  number_16,
  number_20,
  number_26,
  number_34,
};

ImFontAtlas& font_atlas();
// Dear ImGui bakes glyphs at one size, so this runs again whenever the scale changes.
void bake_fonts(float device_scale);
ImFont* imgui_font(Font font);
// For BrowserText.
const ImFontAtlasCustomRect& spare_atlas_space();
// As in CSS.
const char* font_family(Font font);

float font_size(Font font);
float line_height(Font font);
// From the top of a baked line to the middle of its capitals, as a share of the baked height.
float capital_middle(Font font);
// The next size down in the same weight, or the font itself if there is none.
Font smaller_font(Font font);
// The largest number font that is no taller than `size`.
Font number_font(float size);

// TrueType data, for the text that the page shows as HTML.
std::span<const unsigned char> font_file(Font font);

}  // namespace planloom::ui
