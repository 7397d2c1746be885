#pragma once

#include "core/family/file/messages.hpp"
#include "core/grammar/value.hpp"

namespace planloom::authoring {

// The title, options and example of family { … }. Throws InputError.
file::Header read_header(const grammar::Value& table, int dimensions);

// As the file's functions are given it: { columns, rows, layers, cells }.
grammar::Value grid_value(const Plan& pattern);
// From such a table, or from a text such as "3x4". Throws InputError.
Grid grid_from(const grammar::Value& value, int dimensions);

// A text of the user's, made safe to show.
std::string shown_text(const grammar::Value& value, const std::string& fallback, size_t longest);

}  // namespace planloom::authoring
