#include "web/ui/layout.hpp"

namespace planloom::ui {

Box take_panel(Ui& ui, Box& area, Side side, float size) {
  const auto take = [](Box& from, Side where, float length) {
    if (where == Side::left) return from.take_left(length);
    if (where == Side::right) return from.take_right(length);
    return where == Side::top ? from.take_top(length) : from.take_bottom(length);
  };
  const Box panel = take(area, side, size);
  ui.paint.fill(panel, ui.theme.panel);
  ui.paint.fill(take(area, side, ui.paint.stroke(1)), ui.theme.faint);
  return panel;
}

void draw_stage_region(Ui& ui, const Box& area, const std::function<void()>& content) {
  ui.group("stage", "Stage", area, [&] {
    ui.paint.clip(area);
    content();
    if (ui.input.magnification > 1 &&
        button(ui, {area.right() - 116, area.y + 8, 108, control_height}, {.name = "Reset zoom"})) {
      ui.input.magnification = 1;
    }
    ui.paint.unclip();
  });
}

Box magnified(Ui& ui, const Box& area, bool drag_pans) {
  using Kind = Gesture::Kind;
  Input& input = ui.input;
  const std::optional<Gesture>& gesture = input.gesture;
  if (gesture && area.inset(-24).contains(gesture->at) &&
      (gesture->kind == Kind::pinch || (drag_pans && gesture->kind == Kind::drag))) {
    const float before = input.magnification;
    input.magnification = std::clamp(before * gesture->factor, 1.F, 8.F);
    // What was under the fingers stays under them.
    input.pan = gesture->at - area.centre() -
                (gesture->from - area.centre() - input.pan) * (input.magnification / before);
  }
  const Point reach = Point{area.width, area.height} * ((input.magnification - 1) / 2);
  input.pan = {std::clamp(input.pan.x, -reach.x, reach.x), std::clamp(input.pan.y, -reach.y, reach.y)};
  return Box::around(area.centre() + input.pan, area.width * input.magnification,
                     area.height * input.magnification);
}

namespace {

// Leaves off whole sentences from the end, until the rest fits in the smallest font.
std::string_view fitting_part(const Ui& ui, std::string_view text, const Box& box) {
  while (ui.text_height(text, Font::small, box.width) > box.height &&
         text.rfind(". ") != std::string_view::npos)
    text = text.substr(0, text.rfind(". ") + 1);
  return text;
}

Box take_sentence_box(const Ui& ui, Box& area, std::string_view sentence, bool roomy) {
  // Beside the picture on a screen that is wide and low, as a phone on its side is.
  if (area.height < 240 && area.width > 1.9F * area.height)
    return area.take_right(area.width * 0.34F).inset(8, 4);
  const float margin = roomy ? 28 : 10;
  const Box most{0, 0, area.width - 2 * margin, std::max(area.height * 0.26F, 34.F)};
  const float least = ui.text_height(fitting_part(ui, sentence, most), Font::small, most.width) + 9;
  return area.take_bottom(std::max(roomy ? 76.F : (area.height < 260 ? 43.F : 54.F), least)).inset(margin, 4);
}

}  // namespace

void take_sentence(Ui& ui, Box& area, const std::string& sentence, bool read_aloud) {
  const bool roomy = area.width > 560 && area.height > 420;
  Box box = take_sentence_box(ui, area, sentence, roomy);
  const std::string_view shown = fitting_part(ui, sentence, box);
  Font font = roomy ? Font::sentence : (box.width < 200 ? Font::body : Font::prose);
  while (font != Font::small && ui.text_height(shown, font, box.width) > box.height)
    font = smaller_font(font);
  ui.add({.kind = "status",
          .id = "sentence",
          .box = box,
          .text = sentence,
          .attributes = {{"aria-live", read_aloud ? "polite" : "off"}}});
  const float height = ui.text_height(shown, font, box.width);
  // As narrow as it can be without another line, so that no word is left on its own.
  while (box.width > 200 && ui.text_height(shown, font, box.width - 40) == height) box = box.inset(20, 0);
  box.take_top((box.height - height) / 2);
  ui.text(box, shown, {.font = font, .align = Align::centre, .kind = ""});

  // A magnified picture must not run over the words. draw_stage_region ends this clip with its own.
  ui.paint.unclip();
  ui.paint.clip(area);
  const bool low = area.height < 220;
  area = area.inset(roomy ? 30 : 14, 0);
  area.take_top(roomy ? 28 : (low ? 8 : 16));
  area.take_bottom(roomy ? 16 : (low ? 5 : 12));
}

}  // namespace planloom::ui
