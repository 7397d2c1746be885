#include "tests/support/engine_queries.hpp"

namespace planloom::test {
namespace {

void add_combinations(std::vector<std::string>& queries, const std::vector<std::string>& bases,
                      const std::vector<std::string>& flags) {
  for (const std::string& base : bases) {
    for (unsigned chosen = 0; chosen < 1U << flags.size(); ++chosen) {
      std::string& query = queries.emplace_back(base);
      for (size_t flag = 0; flag < flags.size(); ++flag)
        query += (chosen >> flag & 1U) != 0 ? " --" + flags[flag] : "";
    }
  }
}

}  // namespace

std::vector<std::string> engine_queries() {
  std::vector<std::string> queries;
  add_combinations(queries, {"rectangulations --rooms 1", "rectangulations --rooms 7"},
                   {"trivalent", "nonaligned", "oriented"});
  add_combinations(queries,
                   {"rectangulations --grid 1x1", "rectangulations --grid 4x1", "rectangulations --grid 3x3",
                    "rectangulations --grid 4x3 --rooms 7", "rectangulations --grid 2x5"},
                   {"trivalent", "nonaligned", "nonstandard", "oriented"});
  // These keys are longer than their heads, and the last is swept across the thread.
  add_combinations(queries,
                   {"rectangulations --grid 7x7 --rooms 4 --nonstandard",
                    "rectangulations --grid 2x24 --rooms 3 --nonstandard"},
                   {"nonaligned"});
  add_combinations(queries, {"c4 --size 1", "c4 --size 2", "c4 --size 3", "c4 --size 6", "c4 --size 7"},
                   {"d4", "oriented"});
  add_combinations(
      queries,
      {"palladian --grid 1x1", "palladian --grid 3x1", "palladian --grid 1x5", "palladian --grid 2x7",
       "palladian --grid 4x5", "palladian --grid 5x3", "palladian --grid 3x7 --centre T",
       "palladian --grid 5x5 --centre I", "palladian --grid 5x5 --centre cross"},
      {"rooms 9", "oriented"});
  add_combinations(queries,
                   {"tatami --mats 0.5", "tatami --mats 8", "tatami --mats 12.5", "tatami --grid 7x3",
                    "tatami --grid 3x12"},
                   {"trivalent", "oriented"});
  add_combinations(queries, {"boxes --rooms 6", "boxes --grid 2x3x2"},
                   {"trivalent", "nonaligned", "mirrors-equal", "as-printed"});
  add_combinations(queries, {"boxes --grid 2x2x2", "boxes --grid 2x2x2x2 --rooms 5"},
                   {"nonstandard", "oriented", "nonaligned"});
  add_combinations(queries, {"boxes --dimensions 4 --rooms 6", "boxes --dimensions 5 --rooms 6"},
                   {"mirrors-equal"});
  return queries;
}

}  // namespace planloom::test
