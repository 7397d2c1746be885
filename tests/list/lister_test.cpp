#include "core/list/lister.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <numeric>

#include "core/format/plan_text.hpp"
#include "core/list/batch_text.hpp"
#include "tests/support/engine_queries.hpp"
#include "tests/support/support.hpp"

namespace planloom {
namespace {

// Also checks that the fast text is that of each plan.
std::vector<Plan> listed_plans(const Query& query, Shard shard = {}, Shard thread = {}) {
  std::vector<Plan> plans;
  Lister lister(query, shard, thread);
  BatchText text;
  while (const std::optional<Batch> batch = lister.next()) {
    std::string lines;
    for (size_t index = 0; index < batch->size(); ++index) {
      batch->encoding->decode(batch->key(index), plans.emplace_back());
      lines += plan_text(plans.back()) + '\n';
    }
    EXPECT_EQ(text.lines(*batch), lines);
  }
  return plans;
}

std::vector<Plan> in_order(std::vector<Plan> plans) {
  std::ranges::sort(plans);
  return plans;
}

TEST(Lister, GivesTheSameSetAsTheRules) {
  for (const std::string& arguments : test::engine_queries())
    ASSERT_EQ(in_order(listed_plans(test::query(arguments))), in_order(test::plans_of(arguments)))
        << arguments;
}

TEST(Lister, ShardsAreDisjointWhateverTheirThreads) {
  // The first is dealt plan by plan, and the second node by node.
  for (const char* arguments : {"rectangulations --rooms 7", "c4 --size 8"}) {
    const Query query = test::query(arguments);
    std::vector<Plan> together;
    for (int shard = 0; shard < 3; ++shard) {
      for (int thread = 0; thread <= shard; ++thread)
        std::ranges::move(listed_plans(query, {shard, 3}, {thread, shard + 1}), std::back_inserter(together));
    }
    EXPECT_EQ(in_order(together), in_order(listed_plans(query))) << arguments;
  }
}

using LargeListings = testing::TestWithParam<const char*>;

TEST_P(LargeListings, HaveTheChecksumOfTheRules) {
  const std::string command = std::string("count --checksum ") + GetParam();
  const std::string by_rules = test::run_words(command + " --method rules").out;
  EXPECT_THAT(by_rules, testing::MatchesRegex("[1-9][0-9]+ [0-9a-f]{16}\n"));
  EXPECT_EQ(test::run_words(command + " --method search").out, by_rules);
  EXPECT_EQ(test::run_words(command + " --threads 2").out, by_rules);
}

TEST_P(LargeListings, SplitEvenlyInSixteen) {
  std::vector<double> sizes;
  sizes.reserve(16);
  for (int shard = 0; shard < 16; ++shard)
    sizes.push_back(std::stod(
        test::run_words(std::string("count ") + GetParam() + " --shard " + std::to_string(shard) + "/16")
            .out));
  const double total = std::stod(test::run_words(std::string("count ") + GetParam()).out);
  EXPECT_EQ(std::reduce(sizes.begin(), sizes.end()), total);
  EXPECT_LE(std::ranges::max(sizes), 1.3 * total / 16);
}

INSTANTIATE_TEST_SUITE_P(Large, LargeListings,
                         testing::Values("rectangulations --rooms 6", "rectangulations --rooms 10",
                                         "rectangulations --grid 4x5 --nonaligned", "c4 --size 8",
                                         "c4 --size 12 --d4", "palladian --grid 5x7", "tatami --mats 24.5",
                                         "tatami --mats 30 --trivalent", "boxes --rooms 8 --nonaligned"),
                         [](const auto& each) { return test::test_name(each.param); });

}  // namespace
}  // namespace planloom
