#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "cli/console.hpp"
#include "core/search/enumerate.hpp"

namespace planloom::cli {

struct Workload {
  Query query;
  Shard shard;
  int threads = 1;
};

// `by` is empty, or the name of a Facet.
void count(const Workload& work, const std::string& by, const Console& console);

struct ListOptions {
  std::string format = "text";
  std::optional<std::uint64_t> limit;
  std::string site;  // put before each link's '#'
};

void list(const Workload& work, const ListOptions& options, const Console& console);

}  // namespace planloom::cli
