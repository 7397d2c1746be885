#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/picture/picture.hpp"

namespace planloom {

// Several pictures make a contact sheet. Solids are seen from the south-east.
std::string to_svg(std::span<const Picture> pictures, std::string_view title);
// One object for each solid. Throws InputError for a flat picture.
std::string to_obj(const Picture& picture);

}  // namespace planloom
