#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/format/drawing.hpp"
#include "core/plan/utf8.hpp"

namespace planloom {
std::string xml_escaped(std::string_view text) {
  std::string escaped;
  for (const char symbol : printable(text)) {
    const size_t special = std::string_view("<>&\"").find(symbol);
    escaped += special == std::string_view::npos ? std::string(1, symbol)
                                                 : std::array{"&lt;", "&gt;", "&amp;", "&quot;"}[special];
  }
  return escaped;
}

namespace {

std::string style_of(const Drawing::Shape& shape) {
  if (shape.layer == Drawing::Layer::outline) return R"(class="outline" fill="none" stroke-width="9")";
  if (shape.layer == Drawing::Layer::edges) return R"(class="edge" stroke-width="3" stroke-linejoin="round")";
  // Stroked in its own colour, or a hairline would show between the layers of one box.
  if (shape.layer == Drawing::Layer::sides)
    return fmt::format(R"(class="side" fill="#{0:06x}" stroke="#{0:06x}" stroke-width="1")", shape.fill);
  return fmt::format(R"(class="room" fill="#{:06x}" fill-opacity="0.62")", shape.fill);
}

}  // namespace

std::string to_svg(const Drawing& drawing) {
  constexpr double cell = 100;
  constexpr double margin = 20;
  const auto x = [&](Drawing::Point point) { return std::lround(margin + point.x * cell); };
  const auto y = [&](Drawing::Point point) {
    return std::lround(margin + (drawing.height - point.y) * cell);
  };
  const double width = drawing.width * cell + 2 * margin;
  const double height = drawing.height * cell + 2 * margin;
  // Large sheets open at a size that fits a screen.
  const double scale = std::clamp(1600 / std::max(width, height), 0.08, 1.0);

  std::string svg = fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" viewBox=\"0 0 {} {}\" "
      "role=\"img\">\n"
      "<title>{}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n<g stroke=\"#2a251e\" "
      "stroke-width=\"6\">\n",
      std::lround(width * scale), std::lround(height * scale), std::lround(width), std::lround(height),
      xml_escaped(drawing.title.empty() ? "Plan" : drawing.title));
  const auto points_of = [&](const std::vector<Drawing::Point>& corners) {
    std::string points;
    for (const Drawing::Point corner : corners)
      points += fmt::format("{}{},{}", points.empty() ? "" : " ", x(corner), y(corner));
    return points;
  };
  for (const Drawing::Shape& shape : drawing.shapes) {
    std::string path;
    for (const std::vector<Drawing::Point>& loop : shape.more_loops) path += "M" + points_of(loop) + "z";
    svg += path.empty()
               ? fmt::format("<polygon points=\"{}\" {}/>\n", points_of(shape.corners), style_of(shape))
               : fmt::format("<path d=\"M{}z{}\" {}/>\n", points_of(shape.corners), path, style_of(shape));
  }
  svg +=
      "</g>\n<g fill=\"#2a251e\" font-family=\"Inter, Helvetica, Arial, sans-serif\" "
      "text-anchor=\"middle\">\n";
  for (const Drawing::Text& text : drawing.texts) {
    svg += fmt::format("<text x=\"{}\" y=\"{}\" font-size=\"{}\">{}</text>\n", x(text.centre),
                       y({0, text.centre.y - 0.35 * text.size}), std::max(1L, std::lround(text.size * cell)),
                       xml_escaped(text.text));
  }
  return svg + "</g>\n</svg>\n";
}

}  // namespace planloom
