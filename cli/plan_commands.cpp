#include "cli/plan_commands.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <fstream>

#include "core/format/drawing.hpp"
#include "core/format/mesh.hpp"
#include "core/json/plan_json.hpp"
#include "core/plan/input_error.hpp"

namespace planloom::cli {
namespace {

// One byte more than the limit, so that the reader sees that it was passed.
std::string read_some(std::istream& stream) {
  std::string bytes(largest_plan_file + 1, '\0');
  stream.read(bytes.data(), std::ssize(bytes));
  bytes.resize(stream.gcount());
  return bytes;
}

// A mistyped "plan.txt" must not be read as one row of eight rooms.
bool looks_like_a_file_name(const std::string& argument) {
  const size_t ending = std::filesystem::path(argument).extension().string().size();
  const bool is_link_or_json =
      argument.find_first_of("={") != std::string::npos || argument.find("://") != std::string::npos;
  const bool has_ending =
      ending >= 3 && ending <= 5 && std::isalpha(static_cast<unsigned char>(argument.back())) != 0;
  return !is_link_or_json && (has_ending || argument.starts_with('/') || argument.starts_with("./"));
}

LabelledPlan load(const std::string& argument, const Console& console) {
  if (argument.empty())
    throw InputError(
        "The plan is missing. Give rows such as \"A A B / C D B\", a link, a file, or - for standard input.");
  if (argument == "-") return read_plan_or_json(read_some(console.in));
  std::error_code ignored;
  if (!std::filesystem::exists(argument, ignored)) {
    if (looks_like_a_file_name(argument))
      throw InputError(fmt::format("There is no file {}.", quote(argument)));
    return read_plan_or_json(argument);
  }
  std::ifstream file(argument, std::ios::binary);
  if (!file || std::filesystem::is_directory(argument, ignored)) {
    throw InputError(fmt::format("{} cannot be read as a file.", quote(argument)));
  }
  return read_plan_or_json(read_some(file));
}

}  // namespace

void inspect(const PlanOptions& options, const Console& console) {
  const LabelledPlan plan = load(options.plan, console);
  const auto other =
      options.compare.empty() ? std::nullopt : std::optional(load(options.compare, console).plan);
  console.out << inspection_json(plan, other) << '\n';
}

void render(const PlanOptions& options, const Console& console) {
  const LabelledPlan labelled = load(options.plan, console);
  if (options.format == "obj" || options.format == "stl") {
    console.out << (options.format == "obj" ? to_obj(labelled.plan) : to_stl(labelled.plan));
    return;
  }
  const Drawing drawing = plan_drawing(labelled.plan, labelled.labels, options.title);
  console.out << (options.format == "dxf" ? to_dxf(drawing) : to_svg(drawing));
}

}  // namespace planloom::cli
