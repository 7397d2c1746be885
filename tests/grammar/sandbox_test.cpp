#include <gmock/gmock.h>

#include "core/grammar/interpreter.hpp"
#include "tests/grammar/derive.hpp"

namespace planloom {
namespace {

// The action is on line 4.
std::string with_action(const std::string& action) {
  return "grammar { framework = 'rectangular', start = function() add_room { name = 'hall', width = 4, depth "
         "= 3 } end }\n"
         "rule 'Try' { state = 'start', next = 'done', match = 'hall',\n  action = function(hall)\n" +
         action + "\nend }";
}

void expect_refusal(const std::string& source, const std::string& cause, const std::string& options = "") {
  const test::Outcome outcome = test::derive(source, options);
  EXPECT_EQ(outcome.status, 2) << source;
  EXPECT_EQ(outcome.out, "") << source;
  EXPECT_THAT(outcome.err, testing::HasSubstr(cause)) << source;
}

TEST(Sandbox, HasNoWayOut) {
  for (const std::string name :
       {"io",        "os",           "require",      "load",           "dofile",
        "loadfile",  "debug",        "package",      "pcall",          "xpcall",
        "coroutine", "setmetatable", "getmetatable", "rawset",         "collectgarbage",
        "_G",        "string.dump",  "string.pack",  "table.is_older", "math.random"})
    expect_refusal(with_action("local _ = " + name),
                   R"(Line 4, in rule "Try": Unknown name ")" + name + "\"");
  expect_refusal(with_action("(''):dump()"), "Unknown name \"string.dump\"");
  expect_refusal(with_action("string.format('%p', {})"), "'%p'");
  expect_refusal("\x1bLuaT", "not plain text");
}

TEST(Sandbox, StopsWhatWouldRunAway) {
  for (const auto& [action, cause] : std::vector<std::pair<std::string, std::string>>{
           {"while true do end", "budget of 2,000,000 instructions"},
           {"::again:: goto again", "budget of 2,000,000 instructions"},
           {"local function f() return f() end f()", "budget of 2,000,000 instructions"},
           {"table.insert({}, -1e15, 1)", "position out of bounds"},
           {"table.move({}, 1, 1e15, 2)", "budget of 2,000,000 instructions"},
           {"string.rep('', 1e15)", "budget of 2,000,000 instructions"},
           {"string.rep('x', 5000)", "at most 1000 bytes"},
           {"string.find(('a'):rep(900), ('a*'):rep(20) .. 'b')", "budget of 2,000,000 instructions"},
           {"string.match(('a'):rep(40), ('a?'):rep(40) .. ('a'):rep(40))",
            "budget of 2,000,000 instructions"},
           {"local t = {} for i = 1, 9000 do table.insert(t, 1, i) end", "budget of 2,000,000 instructions"},
           {"while true do hall:neighbours() end", "budget of 2,000,000 instructions"},
           {"local t = {} for i = 1, 7 do t = { t, t, t, t, t, t, t, t, t, t, t, t } end distance(t, t)",
            "budget of 2,000,000 instructions"},
           {"local function f() return 1 + f() end f()", "200 deep"},
           {"local t = {} t[1] = t distance(t, t)", "nested 8 deep"},
           {"local s = 'x' while true do s = s .. s end", "at most 1000 bytes"},
           {"local t = {} for i = 1, 1e9 do t[i] = i end", "at most 256 KB"},
           {"local t while true do t = { t, {}, {}, {}, {} } end", "8 MB of memory"},
           {"for i = 1, 400 do add_room { name = 'a', west = 9 + i, width = 1, depth = 1 } end",
            "at most 300 rooms"},
           {"hall:add { name = 'a', side = 'east', size = 0 / 0 }", "within a million"}}) {
    expect_refusal(with_action(action), cause);
    expect_refusal(with_action(action), "in rule \"Try\"");
  }
  expect_refusal("while true do end", "Line 1: It has used its budget");
  expect_refusal(std::string(70'000, ' '), "at most 60,000 bytes");
}

TEST(LargeSandbox, StopsRunawayDerivationsAndTrees) {
  const std::string counter =
      "grammar { framework = 'rectangular' } rule 'Count' { options = { 0, 1 }, action = function(_, bit) "
      "set('n', (2 * (get('n') or 1) + bit) % 999983) end }";
  expect_refusal(counter, "budget of 200,000 steps, and rule \"Count\" still applies");
  expect_refusal(counter, "budget of 200,000 designs", "--all");
}

TEST(Sandbox, ARuleKeepsNoHiddenState) {
  const std::string source = R"(
local count, seen = 0, {}
total = 0
grammar { framework = "rectangular" }
local function touch()
  count, total, math.pi = count + 1, total + 1, math.pi + 1
  table.insert(seen, 1)
  return count + total + #seen + math.floor(math.pi)
end
rule "Count" { options = { "a", "b" }, condition = touch, action = function(_, key) set(key, touch()) end })";
  const auto designs = test::json_lines(test::derive(source, "--all --steps 2").out);
  std::string notes;
  for (const nlohmann::json& design : designs) notes += design["notes"].dump();
  EXPECT_EQ(notes, R"({"a":7}{"a":7,"b":7}{"b":7})");
}

TEST(Sandbox, ShowsNoAddressAndNoHashOrder) {
  const test::Outcome outcome =
      test::derive(with_action("local text = tostring({}) .. tostring(hall) for key in pairs { z = 1, 7, a = "
                               "2, m = 3 } do text = text .. key end set('text', text)"));
  EXPECT_EQ(test::json_lines(outcome.out).at(0)["notes"]["text"], "tableuserdata1amz");
}

TEST(Sandbox, WalksTablesAndPartsInTheOrderThatItMetThem) {
  const test::Outcome outcome =
      test::derive(with_action("local a, b, text = {}, {}, ('%s '):format({}) for _, name in pairs { [b] = "
                               "'b', [a] = 'a', [hall] = 'hall ', [true] = 'true ' } "
                               "do text = text .. name end set('text', text)"));
  EXPECT_EQ(test::json_lines(outcome.out).at(0)["notes"]["text"], "table true hall ab");
}

TEST(Sandbox, SortsAndWalksInNLogN) {
  const auto work_for = [](int count, const std::string& use) {
    grammar::Interpreter interpreter("local t = {} for i = 1, " + std::to_string(count) + " do " + use +
                                     " grammar { framework = 'graph' }");
    return static_cast<double>(interpreter.budget().spent());
  };
  for (const char* use :
       {"t[i] = i * 7919 % 1009 end table.sort(t, function(a, b) return a > b end)",
        "t['k' .. i] = i end for _ in pairs(t) do end", "t['k' .. i] = i end for _ in next, t do end",
        "table.insert(t, i) end while #t > 0 do table.remove(t) end"})
    EXPECT_LT(work_for(4000, use) / work_for(500, use), 8 * 1.5) << use;
}

TEST(Sandbox, ANewWordLeavesAGrammarsOwnGlobalAlone) {
  const test::Outcome outcome =
      test::derive("function mark() return 'mine' end\n" + with_action("set('text', mark())"));
  EXPECT_EQ(test::json_lines(outcome.out).at(0)["notes"]["text"], "mine");
}

TEST(GrammarErrors, NameTheLineTheRuleAndTheNearestName) {
  for (const auto& [action, message] : std::vector<std::pair<std::string, std::string>>{
           {"ad_room {}", R"(Unknown name "ad_room". Did you mean "add_room"?)"},
           {"local _ = hall.widht", R"(A room has no "widht". Did you mean "width"?)"},
           {"hall:split { name = 'a', sied = 'east' }", R"(Unknown field "sied". Did you mean "side"?)"},
           {"hall:neighbours('nroth')",
            R"(Expected east, north, west or south, but got "nroth". Did you mean "north"?)"},
           {"room('hal')", R"(There is no room "hal". Did you mean "hall"?)"},
           {"hall:add { name = 'a', side = 'east' }", R"(Expected a number for "size", but got nothing.)"},
           {"hall.width = 3", R"(The "width" of a room cannot be assigned.)"},
           {"add_room { name = 'a', width = 1, depth = 1 }", R"(The new room would overlap "hall".)"},
           {"local _ = 1 + {}", "Attempt to perform arithmetic on a table value."},
           {"error('too dark')", "Too dark."}})
    expect_refusal(with_action(action), "Line 4, in rule \"Try\": " + message);
  expect_refusal(with_action("if then"), "Line 4: Unexpected symbol near 'then'.");
  expect_refusal("grammar { framework = 'rectangle' }", "Did you mean \"rectangular\"?");
  expect_refusal("grammar { framework = 'graph' }\nrule 'A' { conditoin = 1 }",
                 R"(Line 2, in rule "A": Unknown field "conditoin". Did you mean "condition"?)");
  expect_refusal("grammar { framework = 'graph' }\nrule 'A' { condition = function() set('a', 1) end }",
                 "only start or an action may use it");
  expect_refusal("", "A grammar begins with grammar {");
}

TEST(GrammarFiles, MayBeSavedAsWindowsSavesThem) {
  const std::string source = with_action("hall:rename('Küche')");
  std::string windows = "\xef\xbb\xbf";
  for (const char symbol : source) windows += symbol == '\n' ? "\r\n" : std::string(1, symbol);
  EXPECT_THAT(test::derive(source).out, testing::HasSubstr("Küche"));
  EXPECT_EQ(test::derive(windows).out, test::derive(source).out);
  std::string utf16 = "\xff\xfe";
  for (const char symbol : with_action("")) utf16 += {symbol, '\0'};
  EXPECT_EQ(test::derive(utf16).out, test::derive(with_action("")).out);
  EXPECT_THAT(test::derive(with_action("hall:rename('<b>&')"), "--format svg").out,
              testing::HasSubstr(">&lt;b&gt;&amp;<"));
}

}  // namespace
}  // namespace planloom
