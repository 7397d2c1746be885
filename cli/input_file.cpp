#include "cli/input_file.hpp"

#include <filesystem>
#include <fstream>

#include "core/plan/input_error.hpp"

namespace planloom::cli {

std::optional<std::string> read_if_file(const std::string& argument, const Console& console,
                                        size_t most_bytes) {
  std::error_code ignored;
  std::ifstream file;
  if (argument != "-") {
    if (!std::filesystem::exists(argument, ignored)) return std::nullopt;
    file.open(argument, std::ios::binary);
    if (!file || std::filesystem::is_directory(argument, ignored))
      throw InputError(quote(argument) + " cannot be read as a file.");
  }
  std::istream& stream = argument == "-" ? console.in : file;
  std::string bytes(most_bytes + 1, '\0');
  stream.read(bytes.data(), std::ssize(bytes));
  bytes.resize(stream.gcount());
  return bytes;
}

}  // namespace planloom::cli
