#include <fmt/core.h>

#include "core/estimate/json_input.hpp"
#include "core/plan/input_error.hpp"

namespace planloom::estimate {
namespace {

// Many GIS tools also save projected coordinates, in which a building spans whole units.
Placement placement_for(const Json& ring) {
  Bounds bounds;
  for (int number = 0; const Json& item : list_in(ring, "The ring"))
    bounds.add(point_in(item, fmt::format("Point {}", ++number)));
  const bool in_degrees = !bounds.empty() && std::max(-bounds.low.x, bounds.high.x) <= 360 &&
                          std::max(-bounds.low.y, bounds.high.y) <= 90 && bounds.size().y < 1;
  if (!in_degrees) return {};
  return {.origin = Vec{bounds.size().x > 180 ? 180 : bounds.centre().x, bounds.centre().y}};
}

void read_polygon(const Json& rings, const Json& properties, const std::string& name,
                  std::vector<Record>& records) {
  Record record{name};
  try {
    if (list_in(rings, "A polygon's coordinates").empty()) throw InputError("The polygon has no ring.");
    if (rings.size() > 1)
      throw InputError("The polygon has a hole. Buildings round a courtyard cannot be estimated.");
    record.placement = placement_for(rings.front());
    record.building.storeys.push_back({outline_in(rings.front(), "The ring", record.placement)});
    if (const Json& street = member(properties, "street_side"); !street.is_null())
      record.building.street = parse_street(text_in(street));
    check_building(record.building);
  } catch (const InputError& error) {
    record = {.name = name, .fault = error.what()};
  }
  add_record(records, std::move(record));
}

void read_geometry(const Json& geometry, const Json& properties, const std::string& name,
                   std::vector<Record>& records) {
  const std::string type = text_in(member(geometry, "type"));
  const Json& parts = member(geometry, type == "GeometryCollection" ? "geometries" : "coordinates");
  if (type == "Polygon") return read_polygon(parts, properties, name, records);
  if ((type != "MultiPolygon" && type != "GeometryCollection") || !parts.is_array() || parts.empty()) {
    add_record(records, {.name = name,
                         .fault = type.empty() || type.starts_with("MultiPolygon")
                                      ? "The feature has no geometry."
                                      : "The geometry is a " + quote(type) +
                                            ", and a footprint must be a Polygon or a MultiPolygon."});
    return;
  }
  for (int number = 0; const Json& part : parts) {
    const std::string part_name = parts.size() == 1 ? name : fmt::format("{}, part {}", name, ++number);
    type == "MultiPolygon" ? read_polygon(part, properties, part_name, records)
                           : read_geometry(part, properties, part_name, records);
  }
}

}  // namespace

void read_geojson(const Json& object, const std::string& name, std::vector<Record>& records) {
  const std::string type = text_in(member(object, "type"));
  if (type == "FeatureCollection") {
    for (int number = 0; const Json& feature : list_in(member(object, "features"), "The features"))
      read_geojson(feature, fmt::format("Feature {}", ++number), records);
    return;
  }
  const Json& properties = member(object, "properties");
  const std::string given =
      text_in(member(properties, "name").is_null() ? member(object, "id") : member(properties, "name"));
  read_geometry(type == "Feature" ? member(object, "geometry") : object, properties,
                given.empty() ? name : name + " (" + given + ")", records);
}

}  // namespace planloom::estimate
