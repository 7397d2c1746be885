#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/format/plan_reader.hpp"

// The parts that need a JSON library. They are apart so that the page need not download it.
namespace planloom {

// read_plan, and also {"size":[…],"cells":[…]}.
LabelledPlan read_plan_or_json(std::string_view bytes);

// One line: what `planloom inspect` prints. docs/command-line.md lists the fields.
std::string inspection_json(const LabelledPlan& labelled, const std::optional<Plan>& other);

}  // namespace planloom
