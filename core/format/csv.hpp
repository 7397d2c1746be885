#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/plan/plan.hpp"

namespace planloom {

// One RFC 4180 row. A field that a spreadsheet would run as a formula gets an apostrophe in front.
std::string csv_row(const std::vector<std::string>& fields);

std::string plan_csv_header();
std::string plan_csv_row(const Plan& plan, std::string_view link);

}  // namespace planloom
