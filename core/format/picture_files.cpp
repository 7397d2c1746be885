#include "core/format/picture_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "core/format/drawing.hpp"
#include "core/plan/input_error.hpp"

namespace planloom {
namespace {

using Style = Picture::Style;

std::string hex_colour(int hue, double light) {
  const std::uint32_t rgb = hue < 0 ? 0xFFFFFF : room_hues[hue % room_hues.size()];
  const auto channel = [&](unsigned shift) {
    return std::lround((255 * 0.38 + 0.62 * (rgb >> shift & 255U)) * light);
  };
  return fmt::format("#{:02x}{:02x}{:02x}", channel(16), channel(8), channel(0));
}

// In pixels, with y down.
std::string mark_svg(const Picture::Mark& mark, double pen) {
  if (mark.style == Style::label) {
    const Vec centre = between(mark.points[0], mark.points[1], 0.5);
    const Vec space = bounds_of(mark.points).size();
    const bool upright =
        space.y > 1.5 * space.x && size_to_fit(mark.text, 0.9 * space.x, 16 * pen) < 12 * pen;
    const double size = size_to_fit(mark.text, 0.9 * (upright ? space.y : space.x), 16 * pen);
    return fmt::format(
        R"svg(<text transform="translate({:.1f} {:.1f}){}" dy="0.35em" font-size="{:.1f}" fill="#2a251e" stroke="none">{}</text>)svg",
        centre.x, centre.y, upright ? " rotate(-90)" : "", size, xml_escaped(mark.text));
  }
  if (mark.style == Style::dot)
    return fmt::format(R"(<circle cx="{:.2f}" cy="{:.2f}" r="{:.1f}" fill="#2a251e"/>)", mark.points[0].x,
                       mark.points[0].y, 3 * pen);
  std::string points;
  for (const Vec point : mark.points)
    points += fmt::format("{}{:.2f},{:.2f}", points.empty() ? "" : " ", point.x, point.y);
  // By Style.
  constexpr std::array<double, 10> widths{0.5, 5, 2, 0.8, 1.2, 3, 0, 0, 1.2, 6};
  std::string style = fmt::format(R"(stroke-width="{:.2f}")", widths[static_cast<size_t>(mark.style)] * pen);
  if (mark.style == Style::fill) style += fmt::format(R"( fill="{0}" stroke="{0}")", hex_colour(mark.hue, 1));
  if (mark.style == Style::face) {
    const double light =
        0.78 + 0.22 * std::max(0.0, dot(area_vector(mark.points).unit() * -1, Vec{-0.35, -0.8, 0.5}));
    style += fmt::format(R"( fill="{}")", hex_colour(mark.hue, light));
  }
  if (mark.style == Style::opening) style += fmt::format(R"( stroke-dasharray="{:.1f}")", 5 * pen);
  if (mark.style == Style::gap) style += R"( stroke="#fff" stroke-linecap="butt")";
  if (mark.style == Style::window) style += R"( stroke="#3f7fc4" stroke-linecap="butt")";
  return fmt::format(R"(<{} points="{}" {}/>)", mark.closed ? "polygon" : "polyline", points, style);
}

std::string picture_svg(Picture picture, Vec corner, double size, double pen) {
  const Axonometry view(32, 28);
  for (Picture::Mark& mark : picture.is_solid() ? picture.marks : std::span<Picture::Mark>{})
    std::ranges::transform(mark.points, mark.points.begin(), view);
  std::erase_if(picture.marks, [](const Picture::Mark& mark) {
    return mark.style == Style::face && signed_area(mark.points) <= 0;
  });
  const Bounds bounds = picture.bounds();
  const double scale = 0.9 * size / std::max({bounds.size().x, bounds.size().y, 1e-9});
  std::string svg;
  for (Picture::Mark& mark : picture.marks) {
    for (Vec& point : mark.points) {
      const Vec offset = (point - bounds.centre()) * scale;
      point = corner + Vec{size / 2 + offset.x, size / 2 - offset.y, offset.z};
    }
    svg += mark_svg(mark, pen) + '\n';
  }
  return svg;
}

}  // namespace

std::string to_svg(std::span<const Picture> pictures, std::string_view title) {
  const auto across = std::max<size_t>(1, static_cast<size_t>(std::ceil(std::sqrt(pictures.size()))));
  const size_t down = std::max<size_t>(1, (pictures.size() + across - 1) / across);
  const size_t size = across == 1 ? 800 : 320;
  std::string svg = fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" viewBox=\"0 0 {0} {1}\" "
      "role=\"img\">\n<title>{2}</title>\n"
      "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n<g fill=\"none\" stroke=\"#2a251e\" "
      "stroke-linejoin=\"round\" stroke-linecap=\"round\" "
      "font-family=\"Inter, Helvetica, Arial, sans-serif\" text-anchor=\"middle\">\n",
      across * size, down * size, xml_escaped(title));
  for (size_t index = 0; index < pictures.size(); ++index) {
    const size_t row = index / across;
    const Vec corner{static_cast<double>(index % across * size), static_cast<double>(row * size)};
    svg += picture_svg(pictures[index], corner, static_cast<double>(size), across == 1 ? 1 : 0.6);
  }
  return svg + "</g>\n</svg>\n";
}

std::string to_obj(const Picture& picture) {
  if (!picture.is_solid())
    throw InputError("OBJ needs a design of the solid framework. Choose SVG or JSON for this one.");
  std::string obj;
  std::vector<Vec> vertices;
  size_t first_of_solid = 0;
  const std::string* solid = nullptr;
  for (const Picture::Mark& face : picture.marks) {
    if (solid == nullptr || *solid != face.text) {
      solid = &face.text;
      first_of_solid = vertices.size();
      obj += "o ";
      for (const char symbol : face.text)
        obj += std::isalnum(static_cast<unsigned char>(symbol)) != 0 ? symbol : '_';
      obj += '\n';
    }
    std::string line = "f";
    for (const Vec point : face.points) {
      const auto found =
          std::find(vertices.begin() + static_cast<std::ptrdiff_t>(first_of_solid), vertices.end(), point);
      line += " " + std::to_string(found - vertices.begin() + 1);
      if (found != vertices.end()) continue;
      vertices.push_back(point);
      obj += fmt::format("v {:.6f} {:.6f} {:.6f}\n", point.x, point.y, point.z);
    }
    obj += line + '\n';
  }
  return obj;
}

}  // namespace planloom
