#pragma once

#include <string>

#include "core/format/drawing.hpp"
#include "core/search/thread.hpp"

// A family's plans as files, numbered and coloured along its thread as Watch does it.
namespace planloom {

// Each says above it which thread that is.
Drawing threaded_plan_drawing(const Thread& thread, const Plan& plan, std::string_view title);
Drawing threaded_sheet_drawing(const Thread& thread, const std::vector<SheetEntry>& entries,
                               std::string_view title);

// As plan_json, with "thread" and "numbers" if the thread does not run by rows.
std::string threaded_plan_json(const Thread& thread, const Plan& plan);

}  // namespace planloom
