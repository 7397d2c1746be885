#pragma once

#include <string>
#include <string_view>

#include "core/format/check_report.hpp"
#include "core/format/exercise.hpp"
#include "core/search/enumerate.hpp"

namespace planloom::authoring {

// A family's text against each of an exercise's targets. One that takes far longer than they do is left
// unfinished. Throws InputError.
CheckReport check_exercise(const Exercise& exercise, std::string_view rules, const Progress& progress = {});

// The fields of one file's row, as grade_columns names them. A fault in the file is reported there; one in
// the exercise throws InputError.
std::vector<std::string> grade(const Exercise& exercise, const std::string& file_name, std::string_view bytes,
                               const Progress& progress = {});

}  // namespace planloom::authoring
