#include "core/format/picture_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "core/format/text_decoding.hpp"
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

std::string label_svg(const Picture::Mark& mark, double pen) {
  const Vec centre = between(mark.points[0], mark.points[1], 0.5);
  const Vec space = bounds_of(mark.points).size();
  const size_t line_break = mark.text.find('\n');
  const std::string_view name = std::string_view(mark.text).substr(0, line_break);
  const bool upright = space.y > 1.5 * space.x && size_to_fit(name, 0.9 * space.x, 16 * pen) < 12 * pen;
  const auto [along, across] = upright ? std::pair(space.y, space.x) : std::pair(space.x, space.y);
  const auto line = [&](std::string_view text, double size, double down) {
    return fmt::format(
        R"svg(<text transform="translate({:.1f} {:.1f}){}" dy="{:.2f}em" font-size="{:.1f}" fill="#2a251e" stroke="none">{}</text>)svg",
        centre.x, centre.y, upright ? " rotate(-90)" : "", down, size, xml_escaped(text));
  };
  const double size = size_to_fit(name, 0.9 * along, 16 * pen);
  if (line_break == std::string::npos) return line(name, size, 0.35);
  if (across < 2.3 * size) return line(name, std::min(size, across), 0.35);
  const std::string detail = mark.text.substr(line_break + 1);
  return line(name, size, -0.15) + line(detail, size_to_fit(detail, 0.9 * along, 0.8 * size), 1.15);
}

// In pixels, with y down.
std::string mark_svg(const Picture::Mark& mark, double pen) {
  if (mark.style == Style::label) return label_svg(mark, pen);
  if (mark.style == Style::dot)
    return fmt::format(R"(<circle cx="{:.2f}" cy="{:.2f}" r="{:.1f}" fill="#2a251e"/>)", mark.points[0].x,
                       mark.points[0].y, 3 * pen);
  std::string points;
  for (const Vec point : mark.points)
    points += fmt::format("{}{:.2f},{:.2f}", points.empty() ? "" : " ", point.x, point.y);
  // By Style.
  constexpr std::array<double, 11> widths{0.5, 5, 2, 0.8, 1.2, 3, 0, 0, 1.2, 6, 0.3};
  std::string style = fmt::format(R"(stroke-width="{:.2f}")", widths[static_cast<size_t>(mark.style)] * pen);
  if (mark.style == Style::fill) style += fmt::format(R"( fill="{0}" stroke="{0}")", hex_colour(mark.hue, 1));
  if (mark.style == Style::face) {
    const double light =
        0.78 + 0.22 * std::max(0.0, dot(area_vector(mark.points).unit() * -1, Vec{-0.35, -0.8, 0.5}));
    style += fmt::format(R"( fill="{}")", hex_colour(mark.hue, light));
  }
  if (mark.style == Style::solid) style += R"( fill="#2a251e")";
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

std::string sheet_opening(const std::string& width, const std::string& height, Vec size,
                          std::string_view title) {
  return fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" viewBox=\"0 0 {:.0f} {:.0f}\" "
      "role=\"img\">\n<title>{}</title>\n"
      "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n<g fill=\"none\" stroke=\"#2a251e\" "
      "stroke-linejoin=\"round\" stroke-linecap=\"round\" "
      "font-family=\"Inter, Helvetica, Arial, sans-serif\" text-anchor=\"middle\">\n",
      width, height, size.x, size.y, xml_escaped(title));
}

}  // namespace

std::string to_scaled_svg(std::span<const Picture> pictures, std::string_view title, int scale) {
  constexpr double to_a_millimetre = 5;
  constexpr double margin = 10 * to_a_millimetre;
  const double to_a_metre = 1000 * to_a_millimetre / scale;
  Bounds bounds;
  for (const Picture& picture : pictures) {
    for (const Vec corner : {picture.bounds().low, picture.bounds().high}) bounds.add(corner);
  }
  const Vec cell{std::ceil(bounds.size().x * to_a_metre + 2 * margin),
                 std::ceil(bounds.size().y * to_a_metre + 2 * margin)};
  const double across = std::max(1.0, std::ceil(std::sqrt(pictures.size())));
  const Vec size{cell.x * across,
                 cell.y * std::max(1.0, std::ceil(static_cast<double>(pictures.size()) / across))};
  std::string svg = sheet_opening(fmt::format("{:.1f}mm", size.x / to_a_millimetre),
                                  fmt::format("{:.1f}mm", size.y / to_a_millimetre), size, title);
  for (double index = 0; const Picture& picture : pictures) {
    const Vec corner{cell.x * std::fmod(index, across) + margin,
                     cell.y * std::floor(index / across) + margin};
    for (Picture::Mark mark : picture.marks) {
      for (Vec& point : mark.points)
        point = corner + Vec{point.x - bounds.low.x, bounds.high.y - point.y} * to_a_metre;
      svg += mark_svg(mark, 0.9) + '\n';
    }
    ++index;
  }
  return svg + "</g>\n</svg>\n";
}

void add_to_drawing(const Picture& picture, const std::function<Vec(Vec)>& place, Drawing& drawing) {
  const double metre = (place({1, 0}) - place({})).length();
  for (const Picture::Mark& mark : picture.marks) {
    if (mark.style == Style::fill || mark.style == Style::gap || mark.style == Style::dot) continue;
    std::vector<Drawing::Point> points;
    points.reserve(mark.points.size());
    for (const Vec point : mark.points) points.push_back({place(point).x, place(point).y});
    if (mark.style != Style::label) {
      drawing.shapes.push_back({mark.style == Style::solid ? Drawing::Layer::walls : Drawing::Layer::fittings,
                                points,
                                0,
                                {},
                                !mark.closed});
      continue;
    }
    const Vec centre = place(between(mark.points[0], mark.points[1], 0.5));
    const std::vector<std::string_view> lines = split_lines(mark.text);
    const double size =
        size_to_fit(mark.text.substr(0, mark.text.find('\n')), bounds_of(mark.points).size().x, 0.3) * metre;
    for (size_t line = 0; line < lines.size(); ++line)
      drawing.texts.push_back(
          {line == 0 && lines.size() > 1 ? Drawing::Layer::labels : Drawing::Layer::captions,
           {centre.x, centre.y - static_cast<double>(line) * 1.2 * size},
           line == 0 ? size : 0.8 * size,
           std::string(lines[line])});
  }
}

std::string to_svg(std::span<const Picture> pictures, std::string_view title) {
  const auto across = std::max<size_t>(1, static_cast<size_t>(std::ceil(std::sqrt(pictures.size()))));
  const size_t down = std::max<size_t>(1, (pictures.size() + across - 1) / across);
  const size_t size = across == 1 ? 800 : 320;
  std::string svg =
      sheet_opening(std::to_string(across * size), std::to_string(down * size),
                    {static_cast<double>(across * size), static_cast<double>(down * size)}, title);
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
