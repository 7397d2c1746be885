#pragma once

#include "core/estimate/json_input.hpp"

namespace planloom::estimate {

inline Json rounded_json(double number, double parts = 1e5) {
  const double rounded = std::round(number * parts) / parts;
  return rounded == std::floor(rounded) ? Json(std::llround(rounded)) : Json(rounded);
}

inline Json point_json(Vec point, double parts = 1e5) {
  return Json::array({rounded_json(point.x, parts), rounded_json(point.y, parts)});
}

template <typename Move = std::identity>
Json points_json(std::span<const Vec> points, Move move = {}, double parts = 1e5) {
  Json list = Json::array();
  for (const Vec point : points) list.push_back(point_json(move(point), parts));
  return list;
}

inline std::string json_line(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace planloom::estimate
