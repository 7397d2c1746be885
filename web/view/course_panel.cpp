#include <fmt/core.h>

#include "web/view/frame.hpp"
#include "web/view/look_panel.hpp"
#include "web/view/panels.hpp"
#include "web/view/views.hpp"

namespace planloom::view {
namespace {

using ui::Button;
using ui::control_height;
using ui::Font;

void draw_choices_to_make(Ui& ui, Box& column, app::App& app, const Question& question) {
  if (question.kind == QuestionKind::verdict) {
    std::vector<Button> buttons;
    buttons.reserve(question.answers.size());
    for (const Answer& answer : question.answers)
      buttons.push_back({.name = answer.text, .id = "answer " + answer.text});
    if (const auto pressed = button_row(ui, column.take_top(40, 8), buttons)) app.choose_answer(*pressed);
    return;
  }
  for (size_t index = 0; index < question.answers.size(); ++index) {
    if (checkbox(ui, column.take_top(30), question.answers[index].text, app.course()->chosen(index)))
      app.choose_answer(index);
  }
  column.take_top(6);
  if (button(ui, column.take_top(control_height, 8),
             {.name = "Check", .style = Button::Style::primary, .id = "answer"}))
    app.reveal_answer();
}

// Returns whether another question is wanted.
bool draw_marks(Ui& ui, Box& column, const app::Course& course, const Question& question) {
  bool attempted = false;
  for (size_t index = 0; index < question.answers.size(); ++index)
    attempted = attempted || course.chosen(index);
  const bool right = course.answered_rightly();
  ui.text(column, right ? "Right." : (attempted ? "Not quite." : "The answer:"),
          {.font = Font::heading,
           .ink = right ? ui.theme.kept : (attempted ? ui.theme.rejected : ui.theme.ink),
           .gap = 6,
           .kind = "verdict"});
  for (size_t index = 0; index < question.answers.size(); ++index) {
    const Answer& answer = question.answers[index];
    checked_item(ui, column, answer.right, answer.text + (course.chosen(index) ? " (your choice)" : ""),
                 answer.reason);
  }
  column.take_top(4);
  return button(ui, column.take_top(control_height, 8), {.name = "Another question", .id = "answer"});
}

void draw_stop(Ui& ui, Box& column, app::App& app, bool with_step) {
  const app::Course course = *app.course();  // a copy: a button may replace it
  ui.user_text(column, course.stop().caption, {.font = Font::prose, .gap = 12, .kind = "caption"});
  if (course.question()) {
    ui.text(column, course.question()->prompt, {.font = Font::strong, .gap = 6});
    if (course.awaiting_answer()) {
      draw_choices_to_make(ui, column, app, *course.question());
    } else if (draw_marks(ui, column, course, *course.question())) {
      Bookmark next = course.bookmark();
      ++next.question;
      app.follow(next);
    }
  }
  if (with_step && app.view() == View::inspect && app.shows_solid())
    draw_look_panel(ui, column, app.look, app.editor().walls().grid, true);
  if (!with_step || app.view() != View::watch || app.awaiting_answer() ||
      app.playback().moment().stitch == nullptr)
    return;
  ui.paint.fill(column.take_top(1, 12), ui.theme.faint);
  draw_step_panel(ui, column, app);
}

void draw_course_buttons(Ui& ui, Box row, app::App& app) {
  const int stop = app.course()->bookmark().stop;
  const auto stops = std::ssize(app.course()->tour().stops);
  const bool last = stop + 1 == stops;
  const Box back = row.take_left(76);
  const Box next = row.take_right(76);
  ui.label(row, fmt::format("{} of {}", stop + 1, stops),
           {.ink = ui.theme.muted, .align = ui::Align::centre});
  if (button(ui, back, {.name = "Back", .enabled = stop > 0, .hint = "Back (Page Up)"})) app.turn_page(-1);
  const bool waiting = app.awaiting_answer();
  const Button onward{.name = waiting ? "Reveal" : (last ? "Finish" : "Next"),
                      .style = waiting ? Button::Style::outlined : Button::Style::primary,
                      .hint = "Page Down",
                      .id = "next stop"};
  if (!button(ui, next, onward)) return;
  if (waiting || !last) {
    app.turn_page(1);
  } else {
    app.course()->bookmark().tour || app.embedded ? app.leave_course() : app.go_to(View::lessons);
  }
}

}  // namespace

void take_course_panel(Ui& ui, Box& area, app::App& app) {
  const bool upright = area.height > area.width;
  Box panel = upright
                  ? take_panel(ui, area, Side::bottom, area.height * (app.awaiting_answer() ? 0.55F : 0.42F))
                  : take_panel(ui, area, Side::left, std::min(320.F, area.width * 0.36F));
  const bool with_step = is_bare(area, app) && !app.embedded;
  ui.group("region", "Lesson", panel, [&] {
    Box heading = panel.take_top(42).inset(8, 3);
    const Box close = heading.take_right(36);
    Box title = heading.inset(8, 7);
    const std::string& name = app.course()->tour().title;
    ui.user_text(title, name.empty() ? "Tour" : name, {.font = Font::heading, .kind = "name"});
    const Box buttons = take_panel(ui, panel, Side::bottom, 48).inset(12, 7);
    // A name for each stop, so that each begins at the top.
    ui.scroll(fmt::format("Stop {}", app.course()->bookmark().stop + 1), panel.inset(8, 0), 8,
              [&](Box& column) { draw_stop(ui, column, app, with_step); });
    ui.add({.kind = "notice", .id = "stop read aloud", .text = app.course()->stop().caption});
    draw_course_buttons(ui, buttons, app);
    if (button(ui, close,
               {.name = "Leave the lesson", .icon = ui::Icon::cross, .style = Button::Style::quiet}))
      app.leave_course();
  });
}

}  // namespace planloom::view
