#include "core/json/design_json.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

namespace planloom {
namespace {

nlohmann::ordered_json json_of_value(const grammar::Value& value) {
  if (const double* const number = std::get_if<double>(&value.content())) {
    const double rounded = std::round(*number * 1e6) / 1e6;
    if (rounded == std::floor(rounded)) return std::llround(rounded);
    return rounded;
  }
  if (value.is_text()) return value.text();
  if (!std::holds_alternative<grammar::Value::Table>(value.content())) return value.is_true();
  nlohmann::ordered_json table = nlohmann::ordered_json::array();
  for (const grammar::Value& item : value.items()) table.push_back(json_of_value(item));
  if (!value.fields().empty()) table = nlohmann::ordered_json::object();
  for (const auto& [name, field] : value.fields()) table[name] = json_of_value(field);
  return table;
}

}  // namespace

std::string design_json(const grammar::Interpreter& interpreter, const grammar::Design& design, size_t steps,
                        const grammar::Script& script) {
  nlohmann::ordered_json json{{"framework", interpreter.framework().name},
                              {"steps", steps},
                              {"state", design.state},
                              {"choices", grammar::script_text(script)}};
  for (const auto& [name, value] : design.describe()) json[name] = json_of_value(value);
  for (const auto& [name, value] : design.notes) json["notes"][name] = json_of_value(value);
  return json.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace);
}

}  // namespace planloom
