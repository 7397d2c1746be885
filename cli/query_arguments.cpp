#include "cli/query_arguments.hpp"

#include <fmt/core.h>

#include "core/plan/input_error.hpp"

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

}  // namespace planloom::cli
