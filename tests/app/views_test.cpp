#include <gmock/gmock.h>

#include <filesystem>
#include <set>

#include "tests/support/errands.hpp"
#include "tests/support/support.hpp"
#include "web/app/app.hpp"

namespace planloom::app {
namespace {

std::vector<Lesson> built_in_lessons() {
  std::vector<Lesson> lessons;
  for (const auto& file : std::filesystem::directory_iterator(PLANLOOM_ROOT "/assets/lessons")) {
    const std::string name = file.path().filename().string();
    lessons.push_back(read_lesson(name, test::project_file("assets/lessons/" + name)));
  }
  return lessons;
}

void answer_rightly(App& app) {
  const std::vector<Answer> answers = app.course()->question()->answers;
  for (size_t index = 0; index < answers.size(); ++index) {
    if (answers[index].right) app.choose_answer(index);
  }
  app.reveal_answer();
}

TEST(Lessons, EveryStopOpensAndEveryLessonAsksAQuestion) {
  App app(built_in_lessons());
  EXPECT_GE(app.lessons().size(), 6U);
  for (const Lesson& lesson : app.lessons()) {
    int questions = 0;
    for (int stop = 0; stop < std::ssize(lesson.tour.stops); ++stop) {
      SCOPED_TRACE(lesson.id + " " + std::to_string(stop + 1));
      app.follow({.lesson = lesson.id, .stop = stop});
      ASSERT_EQ(app.error(), "");
      EXPECT_NE(app.course()->stop().caption, "");
      EXPECT_TRUE(app.editor().reading().valid());
      App other(app.lessons());
      other.open(app.fragment());
      EXPECT_EQ(other.view_link(), app.view_link());
      if (!app.awaiting_answer()) continue;
      ++questions;
      EXPECT_FALSE(app.course()->answered_rightly());
      answer_rightly(app);
      EXPECT_TRUE(app.course()->answered_rightly());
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
    EXPECT_EQ(verdict.answers[0].right, inspect(plan).canonical == plan);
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

TEST(GalleryModel, FiltersGroupsAndCounts) {
  App app;
  app.open("#view=gallery&family=rectangulations&rooms=6&group=grid&only-class=both");
  test::run_errands(app);
  const Gallery& gallery = app.gallery();
  EXPECT_EQ(gallery.collection().size(), 126U);
  EXPECT_EQ(gallery.shown(), 101U);
  EXPECT_EQ(gallery.groups().size(), 3U);
  // A facet's own filter does not hide its other bars.
  std::vector<std::uint32_t> by_class;
  for (const Gallery::Bar& bar : gallery.bars(Facet::kind)) by_class.push_back(bar.plans);
  EXPECT_THAT(by_class, testing::ElementsAre(101, 108 - 101, 119 - 101));
}

TEST(GalleryModel, IgnoresAWorkerForAnEarlierQuery) {
  App app;
  app.open("#view=gallery&family=c4&size=5");
  const Request stale = app.requests.back();
  app.set_option("size", "4");
  app.requests = {stale};
  test::run_errands(app);
  EXPECT_EQ(app.gallery().collection().size(), 0U);
}

TEST(EditorModel, UndoesAStrokeAsAWhole) {
  Editor editor;
  const Walls blank = Walls::none(Grid::plane(3, 2));
  editor.load(blank);
  for (const int cell : {0, 2, 2, 4}) editor.stroke({cell, 0});
  editor.end_stroke();
  EXPECT_EQ(editor.reading().plan, test::plan("12/12/12"));
  editor.undo();
  EXPECT_EQ(editor.walls(), blank);
  editor.redo();
  editor.toggle({2, 0});
  EXPECT_EQ(editor.reading().loose_walls.size(), 2U);
  EXPECT_EQ(parse_link(link_text(editor.link())).drawing, editor.walls());
}

TEST(EditorModel, BadTextIsKeptBesideTheLastGoodPlan) {
  Editor editor;
  editor.type("a b");
  editor.type("a b\nc");
  EXPECT_EQ(editor.text(), "a b\nc");
  EXPECT_THAT(editor.text_fault(), testing::HasSubstr("Row 2"));
  EXPECT_EQ(editor.reading().plan, test::plan("12"));
}

TEST(EditorModel, ResizingKeepsAPlanValid) {
  for (const Plan& plan : test::plans_of("rectangulations --grid 3x3")) {
    for (const Grid& grid : {Grid::plane(5, 4), Grid::plane(2, 5), Grid::plane(1, 1)}) {
      ASSERT_TRUE(read_walls(Walls::of(plan).resized(grid)).valid());
    }
  }
}

TEST(Draft, KeepsWhatItHadWhenALimitIsPassed) {
  App app;
  app.change_draft([](Tour& tour) { tour.stops.push_back({"#v=1&view=lessons", "kept"}); });
  app.change_draft([](Tour& tour) { tour.stops.resize(101, tour.stops[0]); });
  EXPECT_THAT(app.error(), testing::HasSubstr("100 stops"));
  EXPECT_EQ(parse_tour(app.requests.back().text), app.draft());
  EXPECT_EQ(app.draft().stops.size(), 1U);
}

}  // namespace
}  // namespace planloom::app
