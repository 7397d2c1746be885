#pragma once

#include <optional>
#include <string>

#include "cli/console.hpp"

namespace planloom::cli {

// The bytes of a file, or of standard input for "-"; nothing if there is no such file. At most one byte more
// than the limit is read, so that the reader sees that it was passed. Throws InputError.
std::optional<std::string> read_if_file(const std::string& argument, const Console& console,
                                        size_t most_bytes);

}  // namespace planloom::cli
