#include "web/shell/state.hpp"

#include <fmt/core.h>

namespace planloom::web {
namespace {

std::string json_text(std::string_view text) {
  std::string quoted = "\"";
  for (const char symbol : text) {
    const bool is_plain = static_cast<unsigned char>(symbol) >= ' ' && symbol != '"' && symbol != '\\';
    quoted += is_plain ? std::string(1, symbol) : fmt::format("\\u{:04x}", static_cast<int>(symbol));
  }
  return quoted + '"';
}

void add_item(std::string& list, const std::string& item) { list += (list.empty() ? "" : ",") + item; }

}  // namespace

void State::set(std::string_view name, std::string json) { fields_[std::string(name)] = std::move(json); }

void State::set_flag(std::string_view name, bool value) { set(name, value ? "true" : "false"); }

void State::set_number(std::string_view name, std::optional<std::uint64_t> value) {
  set(name, value ? std::to_string(*value) : "null");
}

void State::set_text(std::string_view name, std::string_view text) {
  set(name, text.empty() ? "null" : json_text(text));
}

void State::set_numbers(std::string_view name, std::span<const std::uint64_t> values) {
  std::string list;
  for (const std::uint64_t value : values) add_item(list, std::to_string(value));
  set(name, '[' + list + ']');
}

void State::set_per_cent(std::string_view name, int per_cent) { set(name, std::to_string(per_cent) + "e-2"); }

void State::set_query(const Query& query) {
  std::string options;
  for (const auto& [name, value] : query.settings())
    add_item(options, json_text(name) + ':' + json_text(value));
  set_text("family", query.family().name);
  set("options", '{' + options + '}');
}

void State::set_plan(const Plan& plan) {
  std::string size;
  for (int axis = 0; axis < plan.grid.dimensions(); ++axis)
    add_item(size, std::to_string(plan.grid.extent(axis)));
  std::string cells;
  for (const Colour colour : plan.cells)
    add_item(cells, colour == uncoloured ? "null" : std::to_string(colour));
  set("size", '[' + size + ']');
  set("cells", '[' + cells + ']');
}

void State::set_progress(bool playing, bool done, std::uint64_t found, std::uint64_t rejected) {
  set_flag("playing", playing);
  set_flag("done", done);
  set_number("found", found);
  set_number("rejected", rejected);
}

std::string State::json() const {
  std::string members;
  for (const auto& [name, value] : fields_) add_item(members, json_text(name) + ':' + value);
  return '{' + members + '}';
}

}  // namespace planloom::web
