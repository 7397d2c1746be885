#include <gmock/gmock.h>

#include <sstream>

#include "core/grammar/derivation.hpp"
#include "core/grammar/library.hpp"
#include "core/grammar/tree.hpp"
#include "tests/grammar/derive.hpp"

namespace planloom::grammar {
namespace {

size_t matches_at_start(const std::string& source) {
  Interpreter interpreter(source);
  const std::unique_ptr<Design> design = interpreter.start(1);
  return interpreter.matches(interpreter.search(*design)).size();
}

TEST(BuiltInGrammars, FinishAndUseEveryRuleAndReplayFromTheirChoices) {
  EXPECT_EQ(built_in_grammars().size(), 10U);
  for (const auto& [name, source] : built_in_grammars()) {
    SCOPED_TRACE(name);
    Interpreter interpreter(source);
    std::set<int> used;
    for (std::uint64_t seed = 1; seed <= (interpreter.framework().name == "rectangular" ? 60 : 4); ++seed) {
      Derivation derivation(interpreter, seed);
      derivation.run_at_random(std::nullopt);
      EXPECT_TRUE(interpreter.is_complete(derivation.design())) << seed;
      used.insert(derivation.rules_applied().begin(), derivation.rules_applied().end());
      Derivation again(interpreter, seed);
      again.follow(parse_script("r1_" + script_text({{.steps = derivation.rules_applied().size() - 1}})));
      EXPECT_EQ(again.design().picture(), derivation.design().picture());
    }
    EXPECT_EQ(used.size(), interpreter.rules().size());
  }
}

TEST(Polyomino, CountsTheFreePolyominoes) {
  std::vector<size_t> counts;
  counts.reserve(8);
  for (int steps = 0; steps < 8; ++steps)
    counts.push_back(std::ranges::count(
        test::run_words("derive polyomino --all --steps " + std::to_string(steps)).out, '\n'));
  EXPECT_THAT(counts, testing::ElementsAre(1, 1, 2, 5, 12, 35, 108, 369));
}

TEST(Tree, EachDesignIsWhatItsChoicesGive) {
  const std::vector<nlohmann::json> designs = test::json_lines(test::run_words("derive rowhouse --all").out);
  EXPECT_GT(designs.size(), 20U);
  for (const nlohmann::json& design : designs)
    EXPECT_EQ(test::json_lines(
                  test::run_words("derive rowhouse --choices " + design["choices"].get<std::string>()).out)
                  .at(0),
              design);
}

TEST(QueenAnne, EveryHouseHasItsRoomsAndNoneIsTooNarrow) {
  const std::vector<nlohmann::json> houses = test::json_lines(test::run_words("derive queen-anne --all").out);
  EXPECT_THAT(test::project_file("docs/grammars.md"),
              testing::HasSubstr("makes " + std::to_string(houses.size()) + " "));
  for (const nlohmann::json& house : houses) {
    std::multiset<std::string> names;
    for (const nlohmann::json& room : house["rooms"]) {
      const std::string name = *names.insert(room["name"].get<std::string>());
      const auto side = [&](int axis) {
        return room["polygon"][2][axis].get<double>() - room["polygon"][0][axis].get<double>();
      };
      EXPECT_GE(std::min(side(0), side(1)) + 1e-6,
                (name == "pantry" || name == "stair hall" ? 5 : 9) * 0.3048);
    }
    for (const char* name : {"hall", "parlor", "dining room", "kitchen"}) EXPECT_EQ(names.count(name), 1U);
    EXPECT_EQ(house["stairs"].size(), 1U);
  }
}

TEST(EmergentShapes, ASquareRuleFindsEverySquare) {
  const auto squares_in = [](const std::string& start) {
    return matches_at_start(
        "local function square(x, y, s) return { { x, y }, { x + s, y }, { x + s, y + s }, { x, y + s }, { "
        "x, y } } end "
        "grammar { framework = 'emergent', start = function() " +
        start + " end } rule 'Erase' { left = { square(0, 0, 1) } }");
  };
  EXPECT_EQ(squares_in("for i = 0, 3 do add_lines { { { i, 0 }, { i, 3 } }, { { 0, i }, { 3, i } } } end"),
            14U);
  EXPECT_EQ(squares_in("for i = 0, 8 do add_lines { square(i % 3 / 3, i // 3 / 3, 1 / 3) } end"), 14U);
  EXPECT_EQ(squares_in("add_lines { square(0, 0, 2), square(1, 1, 2) }"), 3U);
  EXPECT_EQ(squares_in("add_lines { { { 0, 0 }, { 3, 4 }, { -1, 7 }, { -4, 3 }, { 0, 0 } } }"), 1U);
  EXPECT_EQ(squares_in("add_lines { { { 0, 0 }, { 1, 0 }, { 1, 1.000001 }, { 0, 1.000001 }, { 0, 0 } } }"),
            0U);
}

TEST(GraphRules, ReplaceANodeAndEmbedIt) {
  const std::string source = R"(
grammar { framework = "graph", start = function()
  add_graph { nodes = { a = { 0, 0, label = "X" }, b = { 5, 0 }, c = { 0, 5 }, d = { 9, 9 } },
              edges = { { "road", "a", "b" }, { "path", "a", "c" }, { "wire", "a", "d" } } }
end }
rule "Split" {
  left = { nodes = { x = { 0, 0, label = "X" } } },
  right = { nodes = { p = { 1, 0 }, q = { 0, 1 } }, edges = { { "new", "p", "q" } } },
  embedding = { { from = "x", to = "p", label = "road" }, { from = "x", to = "q", label = "path", as = "lane" } },
})";
  const nlohmann::json graph = test::json_lines(test::derive(source).out).at(0);
  EXPECT_EQ(
      graph["edges"].dump(),
      R"([{"label":"road","nodes":[3,0]},{"label":"lane","nodes":[4,1]},{"label":"new","nodes":[3,4]}])");
  EXPECT_EQ(graph["nodes"][3]["at"].dump(), "[1,0]");
}

TEST(GraphRules, GlueTheInterfaceAndObeyNegativeConditions) {
  const std::string source = R"(
grammar { framework = "graph", start = function()
  add_graph { nodes = { a = { 0, 0 }, b = { 1, 0 }, c = { 1, 1 }, d = { 0, 1 } }, edges = { { "e", "a", "b" }, { "e", "b", "c" }, { "e", "c", "d" } } }
end }
rule "Shortcut" {
  left = { edges = { { "e", "a", "b" }, { "e", "b", "c" } } },
  interface = { "a", "b", "c" }, glue = { a = "x", b = "y", c = "z" },
  right = { edges = { { "e", "x", "y" }, { "e", "y", "z" }, { "e", "x", "z" } } },
  forbid = { edges = { { "e", "a", "c" } } },
})";
  EXPECT_EQ(matches_at_start(source), 2U);
  const nlohmann::json closure = test::json_lines(test::derive(source).out).at(0);
  EXPECT_EQ(closure["edges"].size(), 6U);
  EXPECT_EQ(closure["nodes"].size(), 4U);
}

// A block that begins with `rule` goes on from the blocks before it. A comment gives what must come out.
TEST(GrammarManual, EveryExampleRuns) {
  int examples = 0;
  for (const char* page : {"docs/grammars.md", "docs/grammar-reference.md"}) {
    const std::string text = test::project_file(page);
    std::string source;
    for (size_t first = 0; (first = text.find("```lua\n", first)) != std::string::npos; ++examples) {
      first += 7;
      const std::string block = text.substr(first, text.find("```", first) - first);
      if (!block.starts_with("rule")) source.clear();
      source += block;
      const test::Outcome outcome = test::derive(source, "--all");
      EXPECT_EQ(outcome.err, "") << block;
      const size_t promise = block.find("-- Makes ");
      ASSERT_NE(promise, std::string::npos) << block;
      EXPECT_EQ(std::ranges::count(outcome.out, '\n'), std::stoi(block.substr(promise + 9))) << block;
    }
  }
  EXPECT_GE(examples, 8);
}

TEST(GrammarManual, ListsEveryWord) {
  const std::string reference = test::project_file("docs/grammar-reference.md");
  std::vector<Word> words(common_words().begin(), common_words().end());
  for (const Framework& framework : frameworks())
    words.insert(words.end(), framework.words.begin(), framework.words.end());
  for (const Word& word : words) {
    if (word.name.find('|') != std::string::npos) continue;
    EXPECT_THAT(reference,
                testing::HasSubstr("`" + std::string(word.name) + std::string(word.parameters) + "`"));
    EXPECT_THAT(reference, testing::HasSubstr(std::string(word.meaning)));
  }
}

}  // namespace
}  // namespace planloom::grammar
