#include "tests/support/errands.hpp"

#include <gmock/gmock.h>

#include "core/count/sampler.hpp"
#include "tests/support/support.hpp"

namespace planloom::app {
namespace {

TEST(TotalModel, ComesFromTheScoutOrElseFromAWorker) {
  App app;
  app.open("#family=c4&size=5&play=0");
  while (app.has_work()) app.work();
  EXPECT_EQ(app.total().digits(), "39");
  EXPECT_THAT(app.requests, testing::IsEmpty());

  app.set_option("size", "14");
  EXPECT_FALSE(app.total().known());
  while (!app.total().counting()) app.work();
  test::run_errands(app);
  EXPECT_EQ(app.total().digits(), "59892369548391231");
}

TEST(TotalModel, IsRoundedForSmallSpaces) {
  EXPECT_EQ(briefly("2604791"), "2,604,791");
  EXPECT_EQ(briefly("59892369548391231"), "5.99 × 10¹⁶");
  EXPECT_EQ(briefly("9996000000000"), "1.00 × 10¹³");
}

TEST(Surprise, InspectsThePlanOfItsSeed) {
  App app;
  app.open("#family=c4&size=10&seed=5");
  test::run_errands(app);
  EXPECT_EQ(app.view(), View::inspect);
  EXPECT_EQ(app.plan_to_share(), Sampler(test::query("c4 --size 10"), 5).draw(1).front());

  app.open("#family=boxes&rooms=20&seed=5");
  test::run_errands(app);
  EXPECT_THAT(app.error(), testing::HasSubstr("The nearest in reach is: boxes --rooms"));
}

TEST(PapersModel, ExplainsExactlyTheFiguresThatDiffer) {
  App app({}, test::project_file("assets/papers/tables.tsv"));
  for (const auto& [page, figures, differences] : std::vector<std::tuple<std::string, int, int>>{
           {"1978", 66, 3}, {"1979", 128, 28}, {"1979-as-printed", 128, 4}}) {
    app.open("#view=papers&page=" + page);
    test::run_errands(app);
    const Papers& papers = app.papers();
    EXPECT_EQ(papers.score().computed, figures);
    EXPECT_EQ(papers.score().agreeing, figures - differences);
    for (const Papers::Table* table : papers.tables()) {
      for (size_t row = 0; row < table->rows.size(); ++row) {
        for (size_t column = 0; const Papers::Cell& cell : table->rows[row].cells) {
          const bool differs = papers.value(*table, row, column++) != cell.printed;
          EXPECT_TRUE(differs == papers.notes().contains(cell.note) ||
                      (!differs && page == "1979-as-printed"))
              << cell.link;
        }
      }
    }
  }
}

}  // namespace
}  // namespace planloom::app
