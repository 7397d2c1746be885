#include "web/shell/panels/lesson_panel.hpp"

#include <fmt/core.h>

#include "web/shell/panels/feature_panels.hpp"
#include "web/shell/panels/panes.hpp"

namespace planloom::web {
namespace {

using ui::Button;
using ui::control_height;
using ui::Font;

void draw_choices_to_make(Ui& ui, Box& column, Shell& shell, const Question& question) {
  if (question.kind == QuestionKind::verdict) {
    std::vector<Button> buttons;
    buttons.reserve(question.answers.size());
    for (const Answer& answer : question.answers)
      buttons.push_back({.name = answer.text, .id = "answer " + answer.text});
    if (const auto pressed = button_row(ui, column.take_top(40, 8), buttons)) shell.choose_answer(*pressed);
    return;
  }
  for (size_t index = 0; index < question.answers.size(); ++index) {
    if (checkbox(ui, column.take_top(30), question.answers[index].text, shell.lesson()->chosen(index)))
      shell.choose_answer(index);
  }
  column.take_top(6);
  if (button(ui, column.take_top(control_height, 8),
             {.name = "Check", .style = Button::Style::primary, .id = "answer"}))
    shell.reveal_answer();
}

// Returns whether another question is wanted.
bool draw_marks(Ui& ui, Box& column, const OpenLesson& lesson, const Question& question) {
  bool attempted = false;
  for (size_t index = 0; index < question.answers.size(); ++index)
    attempted = attempted || lesson.chosen(index);
  const bool right = lesson.answered_rightly();
  ui.text(column, right ? "Right." : (attempted ? "Not quite." : "The answer:"),
          {.font = Font::heading,
           .ink = right ? ui.theme.kept : (attempted ? ui.theme.rejected : ui.theme.ink),
           .gap = 6,
           .kind = "verdict"});
  for (size_t index = 0; index < question.answers.size(); ++index) {
    const Answer& answer = question.answers[index];
    checked_item(ui, column, answer.right, answer.text + (lesson.chosen(index) ? " (your choice)" : ""),
                 answer.reason);
  }
  column.take_top(4);
  return button(ui, column.take_top(control_height, 8), {.name = "Another question", .id = "answer"});
}

void draw_stop(Ui& ui, Box& column, Shell& shell, bool with_step) {
  const OpenLesson lesson = *shell.lesson();  // a copy: a button may replace it
  ui.user_text(column, lesson.stop().caption, {.font = Font::prose, .gap = 12, .kind = "caption"});
  if (lesson.question()) {
    ui.text(column, lesson.question()->prompt, {.font = Font::strong, .gap = 6});
    if (lesson.awaiting_answer()) {
      draw_choices_to_make(ui, column, shell, *lesson.question());
    } else if (draw_marks(ui, column, lesson, *lesson.question())) {
      Bookmark next = lesson.bookmark();
      ++next.question;
      shell.follow(next);
    }
  }
  const Panel beneath = feature_panels()[shell.index_on_show()].in_lesson;
  if (with_step && beneath != nullptr) beneath(ui, column, shell.model());
}

void draw_lesson_buttons(Ui& ui, Box row, Shell& shell) {
  const int stop = shell.lesson()->bookmark().stop;
  const auto stops = std::ssize(shell.lesson()->tour().stops);
  const bool last = stop + 1 == stops;
  const Box back = row.take_left(76);
  const Box next = row.take_right(76);
  ui.label(row, fmt::format("{} of {}", stop + 1, stops),
           {.ink = ui.theme.muted, .align = ui::Align::centre});
  if (button(ui, back, {.name = "Back", .enabled = stop > 0, .hint = "Back (Page Up)"})) shell.turn_page(-1);
  const bool waiting = shell.awaiting_answer();
  const Button onward{.name = waiting ? "Reveal" : (last ? "Finish" : "Next"),
                      .style = waiting ? Button::Style::outlined : Button::Style::primary,
                      .hint = "Page Down",
                      .id = "next stop"};
  if (!button(ui, next, onward)) return;
  if (waiting || !last) {
    shell.turn_page(1);
  } else {
    shell.lesson()->bookmark().tour || shell.embedded ? shell.leave_lesson() : shell.go_to(View::lessons);
  }
}

}  // namespace

void take_lesson_panel(Ui& ui, Box& area, Shell& shell) {
  const bool upright = area.height > area.width;
  Box panel =
      upright ? take_panel(ui, area, Side::bottom, area.height * (shell.awaiting_answer() ? 0.55F : 0.42F))
              : take_panel(ui, area, Side::left, std::min(320.F, area.width * 0.36F));
  const bool with_step = is_bare(area, shell) && !shell.embedded;
  ui.group("region", "Lesson", panel, [&] {
    Box heading = panel.take_top(42).inset(8, 3);
    const Box close = heading.take_right(36);
    Box title = heading.inset(8, 7);
    const std::string& name = shell.lesson()->tour().title;
    ui.user_text(title, name.empty() ? "Tour" : name, {.font = Font::heading, .kind = "name"});
    const Box buttons = take_panel(ui, panel, Side::bottom, 48).inset(12, 7);
    // A name for each stop, so that each begins at the top.
    ui.scroll(fmt::format("Stop {}", shell.lesson()->bookmark().stop + 1), panel.inset(8, 0), 8,
              [&](Box& column) { draw_stop(ui, column, shell, with_step); });
    ui.add({.kind = "notice", .id = "stop read aloud", .text = shell.lesson()->stop().caption});
    draw_lesson_buttons(ui, buttons, shell);
    if (button(ui, close,
               {.name = "Leave the lesson", .icon = ui::Icon::cross, .style = Button::Style::quiet}))
      shell.leave_lesson();
  });
}

}  // namespace planloom::web
