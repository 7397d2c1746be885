#include <gmock/gmock.h>

#include "tests/support/errands.hpp"
#include "tests/support/support.hpp"

namespace planloom::app {
namespace {

void type_grammar(App& app, const std::string& source) {
  app.workbench().edit(source);
  app.tick(1);
  test::run_errands(app);
}

TEST(WorkbenchModel, AFaultLeavesTheTextAndTheLastGoodDrawing) {
  App app;
  app.open("#grammar=polyomino");
  test::run_errands(app);
  const Workbench& bench = app.workbench();
  const std::string good = bench.source();
  const Picture drawn = bench.stage().film.back().picture;
  type_grammar(app, "oops()\n" + good);
  EXPECT_EQ(bench.fault_line(), 1);
  EXPECT_EQ(bench.source(), "oops()\n" + good);
  EXPECT_EQ(bench.stage().film.back().picture, drawn);
  EXPECT_EQ(parse_link(app.fragment()).grammar->source, bench.source());
  type_grammar(app, good);
  EXPECT_EQ(bench.fault(), "");
  EXPECT_EQ(app.fragment(), "#v=1&grammar=polyomino");
  EXPECT_EQ(app.link_to_share().grammar->source, good);
}

TEST(WorkbenchModel, EditingALinksGrammarKeepsTheUsersOwn) {
  App app;
  app.restore("grammar.1.spiral", "-- mine");
  app.open(link_text({.grammar = GrammarLink{"spiral", "-- theirs"}}));
  type_grammar(app, "-- theirs, changed");
  EXPECT_THAT(app.workbench().edits(), testing::ElementsAre(testing::Pair("shared", "-- theirs, changed"),
                                                            testing::Pair("spiral", "-- mine")));
}

TEST(WorkbenchModel, ChoicesThatNoLongerFitStopTheDerivationThere) {
  App app;
  app.open("#grammar=queen-anne&choices=1.0_9.0");
  test::run_errands(app);
  EXPECT_EQ(app.workbench().stage().film.back().step, 1);
  EXPECT_THAT(app.workbench().stage().remark, testing::HasSubstr("step 2 no longer fits"));
}

}  // namespace
}  // namespace planloom::app
