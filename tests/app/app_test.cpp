#include "web/app/app.hpp"

#include <gmock/gmock.h>

#include "tests/support/support.hpp"
#include "web/app/shortcuts.hpp"

namespace planloom::app {
namespace {

void finish_work(App& app) {
  while (app.playback().has_work()) app.work();
}

struct Opened : App {
  explicit Opened(const std::string& link) { open(link); }
};

Opened opened(const std::string& fragment) { return Opened(fragment); }

std::vector<Plan> shelved_plans(const App& app) {
  std::vector<Plan> plans;
  for (const auto& [number, shelved] : app.playback().shelf().plans())
    plans.push_back(with_numbered_rooms(shelved.colouring));
  return plans;
}

TEST(App, WithNoFragmentPlaysC4OfSizeFive) {
  for (const char* text : {"", "#"}) {
    Opened app = opened("#family=tatami&mats=3&play=0");
    app.open(text);
    EXPECT_EQ(app.query(), test::query("c4 --size 5"));
    EXPECT_TRUE(app.playback().playing());
  }
}

TEST(Playback, PlaysAtTheChosenSpeed) {
  for (const int speed : {1, 4, 250}) {
    Opened app = opened("#family=c4&size=6&speed=" + std::to_string(speed));
    for (int frame = 0; frame < 128; ++frame) app.tick(1.0 / 64);
    EXPECT_EQ(app.playback().step(), 2 * speed);
  }
}

TEST(Playback, ComesToRestAfterAStep) {
  Opened app = opened("#family=c4&size=5&play=0");
  EXPECT_FALSE(app.playback().moving());
  press(app, "ArrowRight");
  EXPECT_TRUE(app.playback().moving());
  app.tick(1);
  EXPECT_FALSE(app.playback().moving() || app.playback().has_work());
}

TEST(Playback, ShelfHoldsTheLatestPlansAfterAnyJump) {
  const std::vector<Plan> all = test::plans_of("c4 --size 6");
  Opened app = opened("#family=c4&size=6&play=0");
  for (const std::uint64_t step : {7000, 300, 4000, 0, 99999}) {
    app.transport().seek(step);
    finish_work(app);
    const auto found = static_cast<std::ptrdiff_t>(app.playback().stepper().tally().found);
    const auto first = std::max<std::ptrdiff_t>(0, found - static_cast<std::ptrdiff_t>(Shelf::capacity));
    EXPECT_EQ(shelved_plans(app), std::vector(all.begin() + first, all.begin() + found));
  }
}

TEST(Playback, RunsToTheEndBeyondTheScout) {
  Opened app = opened("#family=rectangulations&rooms=8&play=0");
  EXPECT_FALSE(app.playback().timeline().complete());
  press(app, "End");
  finish_work(app);
  EXPECT_TRUE(app.playback().done());
  EXPECT_EQ(app.playback().stepper().tally().found, 6465U);
  EXPECT_EQ(app.playback().step(), app.playback().timeline().frontier().step);
}

TEST(Playback, ATypedLinkToTheEndNeverClaimsThatThereAreNoPlans) {
  EXPECT_EQ(opened("#family=c4&size=5&phase=done").playback().stepper().tally().found, 39U);
  EXPECT_FALSE(opened("#family=c4&size=14&phase=done").playback().done());
}

TEST(Playback, CountsAfreshWhateverTallyALinkClaims) {
  Opened app = opened("#family=c4&size=5&play=0");
  for (const char* key : {"n", "n", "n", "r"}) press(app, key);
  Link link = app.link();
  link.tally = Tally{900, 900};
  EXPECT_EQ(opened(link_text(link)).fragment(), app.fragment());
}

TEST(App, KeepsABadLinkInTheAddressAndOpensWhatItCan) {
  const std::string cut = "#v=1&family=tatami&mats=8&phase=apply&found=1&rejected=0&at=2x8-11";
  Opened app = opened(cut);
  EXPECT_THAT(app.error(), testing::HasSubstr("cut off"));
  EXPECT_EQ(app.fragment(), cut);
  EXPECT_EQ(app.playback().query(), test::query("tatami --mats 8"));
  press(app, "ArrowRight");
  EXPECT_EQ(app.error(), "");
  EXPECT_NE(app.fragment(), cut);
}

TEST(App, KeepsItsQueryWhenAnOptionIsRefused) {
  Opened app = opened("#family=palladian&grid=3x5&play=0");
  app.set_option("grid", "3x4");
  EXPECT_THAT(app.error(), testing::HasSubstr("odd"));
  EXPECT_EQ(app.fragment(), "#v=1&family=palladian&grid=3x5&play=0");
}

}  // namespace
}  // namespace planloom::app
