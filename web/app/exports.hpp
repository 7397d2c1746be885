#pragma once

#include <cstdint>
#include <string_view>

#include "web/app/app.hpp"

namespace planloom::app {

inline constexpr std::uint32_t most_plans_on_a_sheet = 600;
inline constexpr std::uint32_t most_plans_in_a_list = 100'000;

// Each asks the page to save a file. `format` is the file's ending.
void export_plan(App& app, std::string_view format);   // svg, png, obj, stl or, in the plane, dxf
void export_sheet(App& app, std::string_view format);  // svg, png or, in the plane, dxf
void export_list(App& app, std::string_view format);   // csv or json

void export_tour(App& app);

}  // namespace planloom::app
