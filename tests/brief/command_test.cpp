#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <set>
#include <sstream>

#include "tests/support/support.hpp"

namespace planloom {
namespace {

std::multiset<std::string> solved_lines(const std::string& arguments) {
  std::istringstream out(test::run_words("solve " + arguments).out);
  std::multiset<std::string> lines;
  for (std::string line; std::getline(out, line);) lines.insert(line);
  return lines;
}

TEST(Solve, PrintsCountsAndPlansInMetres) {
  EXPECT_EQ(test::run_words("solve maculet --count").out, "{\"plans\":173,\"arrangements\":72}\n");
  const test::Outcome outcome = test::run(
      {"solve", "-"},
      R"({"units":"ft","module":10,"outline":[[0,0],[10,0],[10,20],[0,20]],"rooms":[{"name":"a \"b\""}]})");
  const nlohmann::json room = nlohmann::json::parse(outcome.out).at("rooms").at(0);
  EXPECT_EQ(room.at("name"), "a \"b\"");
  EXPECT_EQ(room.at("polygon").dump(), "[[0,0],[3.048,0],[3.048,6.096],[0,6.096]]");
}

TEST(Solve, ListsTheSameOnThreadsAndOverShards) {
  for (const std::string name : {"maculet", "corner-cottage", "town-house", "courtyard"}) {
    const std::multiset<std::string> whole = solved_lines(name);
    EXPECT_GT(whole.size(), 10U);
    EXPECT_EQ(solved_lines(name + " --threads 3"), whole) << name;
    std::multiset<std::string> parts = solved_lines(name + " --shard 0/2 --threads 2");
    EXPECT_LT(parts.size(), whole.size());
    parts.merge(solved_lines(name + " --shard 1/2"));
    EXPECT_EQ(parts, whole) << name;
  }
}

TEST(Solve, CountsNothingAndSaysWhy) {
  test::Outcome outcome =
      test::run({"solve", "corner-cottage", "--count", "--need", "kitchen avoids living"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out, "{\"plans\":0,\"arrangements\":0}\n");
  EXPECT_THAT(outcome.err,
              testing::AllOf(testing::HasSubstr("kitchen touches living. Without it"),
                             testing::HasSubstr("kitchen avoids living. Without it there are 37 plans")));
  outcome = test::run_words("solve corner-cottage --count --outline 20x20");
  EXPECT_THAT(outcome.err, testing::HasSubstr("at most 86 m², but must fill an outline of 400 m²"));
}

TEST(Solve, NeverPrintsAPartialCountAsATotal) {
  const nlohmann::json count =
      nlohmann::json::parse(test::run_words("solve offices --count --seconds 1").out);
  EXPECT_EQ(count.at("complete"), false);
  EXPECT_FALSE(count.contains("plans") || count.contains("arrangements"));
}

TEST(Solve, TakesBackItsOwnLinkAndFile) {
  const std::string count = test::run_words("solve courtyard --count --oriented").out;
  EXPECT_EQ(
      test::run({"solve", test::words(test::run_words("solve courtyard --oriented --format link").out).at(0),
                 "--count"})
          .out,
      count);
  EXPECT_EQ(test::run({"solve", "-", "--count", "--oriented"},
                      test::run_words("solve courtyard --format brief").out)
                .out,
            count);
}

TEST(Solve, FindsThePlansLikeOne) {
  const std::string brief = test::run({"solve", "--like", "den,den\nbed,hall", "--format", "brief"}).out;
  EXPECT_EQ(nlohmann::json::parse(brief).at("needs").size(), 3U);
  // Three rooms that all touch make a T, with any of them across its top.
  EXPECT_EQ(nlohmann::json::parse(test::run({"solve", "-", "--count"}, brief).out).at("arrangements"), 3);
}

TEST(Solve, WritesUsersNamesAsText) {
  const std::string brief = R"({"outline":[[0,0],[9,0],[9,4],[0,4]],"rooms":[{"name":"=1+1 <b>"}]})";
  EXPECT_THAT(test::run({"solve", "-", "--format", "csv"}, brief).out,
              testing::HasSubstr("1,'=1+1 <b>,1,36,9,4,0,0"));
  EXPECT_THAT(test::run({"solve", "-", "--format", "svg"}, brief).out,
              testing::AllOf(testing::HasSubstr("=1+1 &lt;b&gt;"), testing::HasSubstr("Scale 1:100")));
}

}  // namespace
}  // namespace planloom
