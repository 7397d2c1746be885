#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "web/ui/fonts.hpp"
#include "web/ui/geometry.hpp"

// The baked fonts have Latin letters only. Any other line is shaped and drawn by the browser, which has every
// script, into a corner of the font atlas.
namespace planloom::ui {

class Typesetter {
 public:
  Typesetter() = default;
  Typesetter(const Typesetter&) = delete;
  Typesetter& operator=(const Typesetter&) = delete;
  virtual ~Typesetter() = default;

  // Lengths are in device pixels.
  virtual float measure(const char* family, float size, const std::string& text) = 0;
  // Each pixel's cover, in rows from the top.
  virtual std::string draw(const char* family, float size, const std::string& text, int width, int height,
                           int baseline) = 0;
};

class BrowserText {
 public:
  struct Image {
    Box place;        // from the start of its baseline, in device pixels
    Box coordinates;  // in the atlas
  };

  explicit BrowserText(Typesetter& typesetter) : typesetter_(typesetter) {}

  static bool is_needed(Font font, std::string_view text);
  float width(Font font, std::string_view text);
  // Nothing if the atlas is full.
  std::optional<Image> image(Font font, std::string_view text);

  // Call when the fonts have been baked, and before each pass.
  void reset(float device_scale);
  void begin_pass();
  bool take_atlas_change() { return std::exchange(has_changed_atlas_, false); }

 private:
  Typesetter& typesetter_;
  float scale_ = 1;
  std::map<std::string, float> widths_;
  std::map<std::string, Image> images_;
  int left_ = 0;  // images are laid in rows
  int top_ = 0;
  int row_height_ = 0;
  bool has_changed_atlas_ = false;
};

}  // namespace planloom::ui
