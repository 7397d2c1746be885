#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

#include "core/estimate/building.hpp"

// Each throws InputError, in which `what` names the place.
namespace planloom::estimate {

using Json = nlohmann::ordered_json;

// One value, or several in a row as a list.
Json parse_json(std::string_view bytes);
// Null if it is missing.
const Json& member(const Json& object, const char* name);
// Null counts as empty.
const Json& list_in(const Json& value, const std::string& what);
double number_in(const Json& value, const std::string& what);
Vec point_in(const Json& value, const std::string& what);
// In metres, and without repeated points.
Polygon outline_in(const Json& value, const std::string& what, const Placement& placement);
std::string text_in(const Json& value);
std::string lower_case(std::string_view text);
void refuse_other_fields(const Json& object, std::initializer_list<std::string_view> names,
                         const std::string& what);

void read_geojson(const Json& object, const std::string& name, std::vector<Record>& records);
void read_geojson(const Json& object, const std::string& name, std::string_view units,
                  std::vector<Record>& records);

// Throws InputError if the file then has too many.
void add_record(std::vector<Record>& records, Record record);

}  // namespace planloom::estimate
