#include "web/lessons/lessons.hpp"

#include <gmock/gmock.h>

#include <set>

#include "tests/support/page.hpp"
#include "tests/support/support.hpp"
#include "web/inspect/inspect.hpp"

namespace planloom::web::lessons {
namespace {

using test::Page;

void answer_rightly(Page& page) {
  const std::vector<Answer> answers = page.lesson()->question()->answers;
  for (size_t index = 0; index < answers.size(); ++index) {
    if (answers[index].right) page.choose_answer(index);
  }
  page.reveal_answer();
}

TEST(Lessons, EveryStopOpensAndEveryLessonAsksAQuestion) {
  Page page("");
  EXPECT_GE(built_in_lessons().size(), 6U);
  for (const Lesson& lesson : built_in_lessons()) {
    int questions = 0;
    for (int stop = 0; stop < std::ssize(lesson.tour.stops); ++stop) {
      SCOPED_TRACE(lesson.id + " " + std::to_string(stop + 1));
      page.follow({.lesson = lesson.id, .stop = stop});
      ASSERT_EQ(page.error(), "");
      EXPECT_NE(page.lesson()->stop().caption, "");
      EXPECT_TRUE(page.the<inspect::Inspect>().edited.reading().valid());
      const Page other(page.fragment());
      EXPECT_EQ(other.view_link(), page.view_link());
      if (!page.awaiting_answer()) continue;
      ++questions;
      EXPECT_FALSE(page.lesson()->answered_rightly());
      answer_rightly(page);
      EXPECT_TRUE(page.lesson()->answered_rightly());
    }
    EXPECT_GT(questions, 0) << lesson.id;
  }
}

TEST(Questions, AreMarkedAsTheSearchGoesOn) {
  const Query query = test::query("rectangulations --rooms 6 --grid 3x3");
  std::set<bool> verdicts;
  for (std::uint32_t seed = 0; seed < 12; ++seed) {
    const Question verdict = make_question(query, QuestionKind::verdict, seed);
    const Plan& plan = verdict.asked_at.colouring;
    EXPECT_EQ(verdict.answers[0].right, planloom::inspect(plan).canonical == plan);
    verdicts.insert(verdict.answers[0].right);

    const Question rules = make_question(query, QuestionKind::rules, seed);
    Stepper stepper = Stepper::at(query.grammar(), rules.asked_at).value();
    std::set<std::string> applied;
    for (stepper.forward(); stepper.phase() == Phase::apply; stepper.skip_subtree(), stepper.forward()) {
      applied.emplace(stepper.grammar().rules()[stepper.choices().back().rule].name);
    }
    for (const Answer& answer : rules.answers)
      EXPECT_EQ(answer.right, applied.contains(answer.text)) << answer.text;
  }
  EXPECT_EQ(verdicts.size(), 2U);
}

TEST(YourTour, KeepsWhatItHadWhenALimitIsPassed) {
  Page page("");
  page.the<Lessons>().change_tour([](Tour& tour) { tour.stops.push_back({"#v=1&view=lessons", "kept"}); });
  page.the<Lessons>().change_tour([](Tour& tour) { tour.stops.resize(101, tour.stops[0]); });
  EXPECT_THAT(page.error(), testing::HasSubstr("100 stops"));
  EXPECT_EQ(parse_tour(page.requests.back().text), page.the<Lessons>().tour());
  EXPECT_EQ(page.the<Lessons>().tour().stops.size(), 1U);
}

}  // namespace
}  // namespace planloom::web::lessons
