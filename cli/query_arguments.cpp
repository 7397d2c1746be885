#include "cli/query_arguments.hpp"

#include <fmt/core.h>

#include "core/plan/input_error.hpp"
#include "core/plan/numbers.hpp"

namespace planloom::cli {

Query parse_query(const std::vector<std::string>& arguments) {
  const bool has_family = !arguments.empty() && !arguments.front().starts_with('-');
  const Family& family = find_family(has_family ? arguments.front() : "");
  Settings settings;
  for (size_t i = 1; i < arguments.size(); ++i) {
    const std::string& argument = arguments[i];
    if (!argument.starts_with("--")) {
      throw InputError(fmt::format("Unexpected {}. Options look like --{} {}.", quote(argument),
                                   family.options.front().name, family.options.front().suggestion));
    }
    const size_t equals = argument.find('=');
    const std::string name = argument.substr(2, equals - 2);
    const Option& option = family.known_option(name);
    if (equals != std::string::npos) {
      settings.emplace_back(name, argument.substr(equals + 1));
    } else if (option.kind == Option::Kind::flag) {
      settings.emplace_back(name, "1");
    } else if (i + 1 < arguments.size() && !arguments[i + 1].starts_with("--")) {
      settings.emplace_back(name, arguments[++i]);
    } else {
      throw InputError(fmt::format("Option {} needs a value: {}.", name, option.allowed()));
    }
  }
  return {family, settings};
}

Shard parse_shard(std::string_view text) {
  constexpr int most_shards = 1'000'000;
  const size_t slash = text.find('/');
  const auto count = parse_number(text.substr(slash + 1), 1, most_shards);
  const auto index = parse_number(text.substr(0, slash), 0, count.value_or(0) - 1);
  if (index && count) return {*index, *count};
  throw InputError(
      fmt::format("Option shard must be I/N with N from 1 to {} and I from 0 to N-1, such as 0/4, not {}.",
                  most_shards, quote(text)));
}

}  // namespace planloom::cli
