#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "core/format/drawing.hpp"
#include "core/picture/picture.hpp"

namespace planloom {

// Several pictures make a contact sheet. Solids are seen from the south-east.
std::string to_svg(std::span<const Picture> pictures, std::string_view title);
// The same for plans in metres, to be printed at 1 to `scale`.
std::string to_scaled_svg(std::span<const Picture> pictures, std::string_view title, int scale);
// A house's walls, fittings and names, for DXF.
void add_to_drawing(const Picture& picture, const std::function<Vec(Vec)>& place, Drawing& drawing);
// One object for each solid. Throws InputError for a flat picture.
std::string to_obj(const Picture& picture);

}  // namespace planloom
