#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "web/gl/pass.hpp"
#include "web/ui/browser_text.hpp"
#include "web/ui/geometry.hpp"
#include "web/ui/layout_notes.hpp"
#include "web/ui/paper.hpp"
#include "web/ui/theme.hpp"

struct ImDrawList;

namespace planloom::ui {

enum class Align : std::uint8_t { left, centre, right };

using Quad = std::array<Point, 4>;

// Draws in layout pixels onto a Dear ImGui list that is in device pixels. Edges and text land on
// whole device pixels, so they are crisp at any ratio.
class Painter {
 public:
  Painter(const gl::Pass& pass, float device_scale, BrowserText& browser_text)
      : list_(pass.list),
        scale_(device_scale),
        plans_(pass.plans),
        solids_(pass.solids),
        browser_text_(&browser_text) {}

  float device_scale() const { return scale_; }
  float snap(float length) const { return std::round(length * scale_) / scale_; }
  // A stroke width in whole device pixels, and at least one.
  float stroke(float width) const { return std::max(snap(width), 1 / scale_); }

  void fill(const Box& box, Ink ink, float radius = 0);
  void outline(const Box& box, Ink ink, float radius = 0, float width = 1);
  void line(Point from, Point to, Ink ink, float width = 1);
  void dashes(Point from, Point to, Ink ink, float width, float dash);
  void path(std::span<const Point> points, Ink ink, float width, bool closed = false);
  void polygon(std::span<const Point> convex, Ink ink);
  void disc(Point centre, float radius, Ink ink);
  void ring(Point centre, float radius, Ink ink, float width = 1);

  // These have hard edges, so that neighbours meet without a seam.
  void tile(const Quad& quad, Ink ink);
  void hatched_tile(const Quad& quad, Ink ink);
  // The first edge of the quad runs along the mat, which is `length` cells long.
  void woven_tile(const Quad& quad, Ink ink, float length);

  float width(Font font, std::string_view text) const;
  // `anchor.y` is the middle of the capitals.
  void write(Font font, Point anchor, std::string_view text, Ink ink, Align align = Align::left);
  std::vector<std::string_view> wrap(Font font, std::string_view text, float width) const;

  void clip(const Box& box);
  void unclip();
  // Nothing is out of sight for the rest of the pass.
  void lift_clip();
  // False if the box is scrolled out of sight, or is only being measured.
  bool can_show(const Box& box) const;
  // Draws plans in one instanced call, at this point in the drawing order.
  void plans(const gl::PlanBatch& batch, Ink wall);
  // The batch is in layout pixels, and shows only within `bounds`.
  void solids(gl::SolidBatch batch, const Box& bounds);

  void note(const char* kind, std::string_view text, const Box& box) const;
  void note_figure(const Box& box) const { note("figure", "", box); }

  Paper* paper = nullptr;  // drawn on instead of the canvas
  LayoutNotes* notes = nullptr;
  // Multiplies the opacity of all that is drawn.
  float opacity = 1;

 private:
  void textured(const Quad& quad, Ink ink, const Quad& coordinates);
  bool prints() const { return paper != nullptr && opacity > 0; }
  std::uint32_t packed(Ink ink) const;

  ImDrawList* list_;
  float scale_;
  gl::PlanRenderer* plans_;
  gl::SolidRenderer* solids_;
  BrowserText* browser_text_;
};

// Fades what is drawn while it lives.
class Fade {
 public:
  Fade(Painter& painter, float opacity) : painter_(painter), before_(painter.opacity) {
    painter.opacity *= opacity;
  }
  Fade(const Fade&) = delete;
  Fade& operator=(const Fade&) = delete;
  ~Fade() { painter_.opacity = before_; }

 private:
  Painter& painter_;
  float before_;
};

}  // namespace planloom::ui
