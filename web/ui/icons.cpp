#include "web/ui/icons.hpp"

#include <initializer_list>
#include <vector>

namespace planloom::ui {
namespace {

// Takes coordinates from -1 to 1.
struct Pen {
  Painter& paint;
  Point centre;
  float size;
  Ink ink;

  std::vector<Point> placed(std::initializer_list<Point> points) const {
    std::vector<Point> result;
    for (const Point point : points) result.push_back(centre + point * (size / 2));
    return result;
  }
  void stroke(std::initializer_list<Point> points) const {
    paint.path(placed(points), ink, std::max(1.5F, size / 8));
  }
  void solid(std::initializer_list<Point> points) const { paint.polygon(placed(points), ink); }
  void bar(float left, float right) const {
    paint.fill({centre.x + left * size / 2, centre.y - 0.4F * size, paint.stroke((right - left) * size / 2),
                0.8F * size},
               ink);
  }
  void wedge(float base, float tip) const { solid({{base, -0.75F}, {tip, 0}, {base, 0.75F}}); }
};

}  // namespace

void draw_icon(Painter& paint, Icon icon, Point centre, float size, Ink ink) {
  const Pen pen{paint, centre, size, ink};
  switch (icon) {
    case Icon::none:
      break;
    case Icon::play:
      pen.solid({{-0.6F, -0.9F}, {0.95F, 0}, {-0.6F, 0.9F}});
      break;
    case Icon::pause:
      pen.bar(-0.7F, -0.2F);
      pen.bar(0.2F, 0.7F);
      break;
    case Icon::step_forward:
      pen.stroke({{-0.35F, -0.75F}, {0.4F, 0}, {-0.35F, 0.75F}});
      break;
    case Icon::step_back:
      pen.stroke({{0.35F, -0.75F}, {-0.4F, 0}, {0.35F, 0.75F}});
      break;
    case Icon::restart:
      pen.bar(-0.8F, -0.52F);
      pen.wedge(0.75F, -0.45F);
      break;
    case Icon::to_end:
      pen.wedge(-0.75F, 0.45F);
      pen.bar(0.52F, 0.8F);
      break;
    case Icon::next_kept:
    case Icon::next_rejected:
      pen.solid({{-1.35F, -0.55F}, {-0.5F, 0}, {-1.35F, 0.55F}});
      draw_icon(paint, icon == Icon::next_kept ? Icon::tick : Icon::cross, centre + Point{size * 0.3F, 0},
                size * 0.9F, ink);
      break;
    case Icon::tick:
      pen.stroke({{-0.75F, 0.05F}, {-0.25F, 0.6F}, {0.8F, -0.6F}});
      break;
    case Icon::cross:
      pen.stroke({{-0.6F, -0.6F}, {0.6F, 0.6F}});
      pen.stroke({{0.6F, -0.6F}, {-0.6F, 0.6F}});
      break;
    case Icon::plus:
      paint.line(centre - Point{0, size * 0.3F}, centre + Point{0, size * 0.3F}, ink, 1.6F);
      [[fallthrough]];
    case Icon::minus:
      paint.line(centre - Point{size * 0.3F, 0}, centre + Point{size * 0.3F, 0}, ink, 1.6F);
      break;
    case Icon::arrow:
      pen.stroke({{-0.9F, 0}, {0.8F, 0}});
      pen.stroke({{0.25F, -0.55F}, {0.85F, 0}, {0.25F, 0.55F}});
      break;
    case Icon::up:
      pen.stroke({{-0.7F, 0.35F}, {0, -0.35F}, {0.7F, 0.35F}});
      break;
    case Icon::down:
      pen.stroke({{-0.7F, -0.35F}, {0, 0.35F}, {0.7F, -0.35F}});
      break;
    case Icon::menu:
      for (const float y : {-0.7F, 0.F, 0.7F})
        paint.line(centre + Point{-size / 2, y * size / 2}, centre + Point{size / 2, y * size / 2}, ink,
                   1.8F);
      break;
    case Icon::dot:
      paint.disc(centre, size / 7, ink);
      break;
  }
}

}  // namespace planloom::ui
