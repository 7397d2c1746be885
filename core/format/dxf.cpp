#include <fmt/core.h>

#include <algorithm>

#include "core/format/drawing.hpp"
#include "core/picture/geometry.hpp"
#include "core/plan/input_error.hpp"
#include "core/plan/utf8.hpp"

namespace planloom {
namespace {

// By Drawing::Layer: a name and an AutoCAD colour.
constexpr std::array<std::pair<const char*, int>, 9> dxf_layers{{{"ROOMS", 7},
                                                                 {"FIGURE", 8},
                                                                 {"OUTLINE", 7},
                                                                 {"LABELS", 5},
                                                                 {"CAPTIONS", 7},
                                                                 {"", 0},
                                                                 {"", 0},
                                                                 {"WALLS", 7},
                                                                 {"FITTINGS", 8}}};

std::string dxf_layer_table(const Drawing& drawing) {
  std::string layers;
  int count = 0;
  for (size_t index = 0; index < dxf_layers.size(); ++index) {
    const auto layer = static_cast<Drawing::Layer>(index);
    if (layer > Drawing::Layer::captions &&
        std::ranges::count(drawing.shapes, layer, &Drawing::Shape::layer) == 0)
      continue;
    layers += fmt::format("0\nLAYER\n2\n{}\n70\n0\n62\n{}\n6\nCONTINUOUS\n", dxf_layers[index].first,
                          dxf_layers[index].second);
    ++count;
  }
  return fmt::format("0\nTABLE\n2\nLAYER\n70\n{}\n{}", count, layers);
}

// The code of metres, or of feet.
std::string dxf_units(const Drawing& drawing) {
  if (drawing.metres_per_unit == 0) return "";
  return fmt::format("9\n$INSUNITS\n70\n{}\n", drawing.metres_per_unit == 1 ? 6 : 2);
}

// R12 is ASCII, and a reader gives '%', '^' and '\' meanings of their own, so those are escaped as well.
std::string dxf_escaped(std::string_view given) {
  const std::string clean = printable(given);
  std::string escaped;
  for (std::string_view text = clean; !text.empty(); text.remove_prefix(utf8_length(text))) {
    const char32_t code = utf8_code(text);
    if (code == '%' && clean.find("%%") != std::string::npos) {
      escaped += "%%%";
    } else if (code == '^') {
      escaped += "^ ";
    } else if (code < 0x80 && code != '\\') {
      escaped += text.front();
    } else {
      escaped += code > 0xffff ? "?" : fmt::format("\\U+{:04X}", static_cast<unsigned>(code));
    }
  }
  return escaped;
}

// `code` is the group code of x; those of y and z follow in tens.
std::string dxf_point(int code, Drawing::Point point) {
  return fmt::format("{}\n{:.3f}\n{}\n{:.3f}\n{}\n0.0\n", code, point.x, code + 10, point.y, code + 20);
}

// Viewers zoom to these when they open the file.
std::string dxf_extents(const Drawing& drawing) {
  Bounds bounds;
  if (drawing.width > 0) bounds = {{}, {drawing.width, drawing.height}};
  for (const Drawing::Shape& shape : drawing.shapes) {
    for (const Drawing::Point corner : shape.corners) bounds.add({corner.x, corner.y});
  }
  for (const Drawing::Text& text : drawing.texts) bounds.add({text.centre.x, text.centre.y});
  if (bounds.empty()) bounds.add({});
  return "9\n$EXTMIN\n" + dxf_point(10, {bounds.low.x, bounds.low.y}) + "9\n$EXTMAX\n" +
         dxf_point(10, {bounds.high.x, bounds.high.y});
}

}  // namespace

std::string to_dxf(const Drawing& drawing) {
  if (!drawing.shapes.empty() && drawing.shapes.front().layer == Drawing::Layer::sides)
    throw InputError("DXF is for plane plans. Save boxes as obj, stl or svg.");
  std::string dxf = "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n" + dxf_extents(drawing) +
                    dxf_units(drawing) + "0\nENDSEC\n";
  dxf +=
      "0\nSECTION\n2\nTABLES\n0\nTABLE\n2\nLTYPE\n70\n1\n0\nLTYPE\n2\nCONTINUOUS\n70\n0\n3\nSolid "
      "line\n72\n65\n73\n0\n40\n0.0\n0\nENDTAB\n";
  dxf += dxf_layer_table(drawing);
  dxf += "0\nENDTAB\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n";

  const auto entity = [](const char* type, Drawing::Layer layer) {
    return fmt::format("0\n{}\n8\n{}\n", type, dxf_layers[static_cast<size_t>(layer)].first);
  };
  const auto add_loop = [&](Drawing::Layer layer, const std::vector<Drawing::Point>& corners,
                            bool is_open = false) {
    dxf += entity("POLYLINE", layer) + "66\n1\n" + dxf_point(10, {}) + (is_open ? "70\n0\n" : "70\n1\n");
    for (const Drawing::Point corner : corners) dxf += entity("VERTEX", layer) + dxf_point(10, corner);
    dxf += entity("SEQEND", layer);
  };
  for (const Drawing::Shape& shape : drawing.shapes) {
    add_loop(shape.layer, shape.corners, shape.is_open);
    for (const std::vector<Drawing::Point>& loop : shape.more_loops) add_loop(shape.layer, loop);
  }
  for (const Drawing::Text& text : drawing.texts) {
    // The height is that of the capitals, and the text is centred on its second point.
    dxf += entity("TEXT", text.layer) + dxf_point(10, text.centre) +
           fmt::format("40\n{:.3f}\n1\n{}\n72\n1\n", 0.7 * text.size, dxf_escaped(text.text)) +
           dxf_point(11, text.centre) + "73\n2\n";
  }
  return dxf + "0\nENDSEC\n0\nEOF\n";
}

}  // namespace planloom
