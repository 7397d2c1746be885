#pragma once

#include <string>
#include <vector>

#include "cli/console.hpp"
#include "core/family/family.hpp"
#include "core/search/enumerate.hpp"

namespace planloom::cli {

// A family's name, or its file, text or link.
struct NamedFamily {
  const Family* family = nullptr;
  std::shared_ptr<const file::FamilyFile> file;  // keeps it alive
  Settings settings;                             // a link's
};

// These throw InputError.
NamedFamily family_in(const std::string& argument, const Console& console);
// Reads "--option value --flag …" for one family or two.
Settings parse_settings(std::span<const std::string> arguments, std::span<const Family* const> families);
// Reads "FAMILY --option value --flag …".
Query parse_query(const std::vector<std::string>& arguments, const Console& console);

// "I/N". Throws InputError.
Shard parse_shard(std::string_view text);

}  // namespace planloom::cli
