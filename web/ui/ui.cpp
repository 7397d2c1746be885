#include "web/ui/ui.hpp"

#include <utility>

namespace planloom::ui {
namespace {

float anchor_x(const Box& box, Align align) { return box.x + box.width * real(static_cast<int>(align)) / 2; }

}  // namespace

Twin& Ui::add(Twin twin) {
  Parent& parent = parents_.back();
  if (twin.id.empty()) twin.id = parent.id + '/' + twin.kind + std::to_string(parent.texts++);
  twin.parent = parent.id;
  twin.box = twin.box.moved(parent.origin * -1);
  return twins_.emplace_back(std::move(twin));
}

std::optional<std::string> Ui::event(std::string_view id) const {
  return input_.event && input_.event->id == id ? std::optional(input_.event->value) : std::nullopt;
}

void Ui::group(std::string_view kind, const std::string& name, const Box& box,
               const std::function<void()>& content) {
  add({.kind = std::string(kind), .id = name, .box = box, .attributes = {{"aria-label", name}}});
  parents_.push_back({name, box.at(0, 0)});
  content();
  parents_.pop_back();
}

void Ui::scroll(const std::string& name, const Box& box, float margin,
                const std::function<void(Box&)>& content) {
  const size_t index = twins_.size();
  add({.kind = "scroll", .id = name, .box = box, .attributes = {{"aria-label", name}}});
  const auto scrolled = input_.scrolled.find(name);
  const Point origin{box.x, box.y - paint.snap(scrolled == input_.scrolled.end() ? 0 : scrolled->second)};
  parents_.push_back({name, origin});
  paint.clip(box);
  Box column = Box{origin.x, origin.y, box.width, box.height}.inset(margin);
  content(column);
  // Many browsers hide scroll bars, so a fading edge shows that there is more.
  if (column.y > box.bottom()) {
    for (int band = 0; band < 8; ++band)
      paint.fill(Box(box).take_bottom(real(band + 1) * 2), theme.ink.faded(0.018F));
  }
  paint.unclip();
  parents_.pop_back();
  twins_[index].content_height = std::floor(column.y + margin - origin.y);
}

float Ui::text_height(std::string_view words, Font font, float width) const {
  return real(paint.wrap(font, words, width).size()) * line_height(font);
}

void Ui::text(Box& column, std::string_view words, const TextStyle& style) {
  const Box top = column;
  for (const std::string_view line : paint.wrap(style.font, words, column.width)) {
    const Box row = column.take_top(line_height(style.font));
    paint.write(style.font, {anchor_x(row, style.align), row.centre().y}, line, style.ink.value_or(theme.ink),
                style.align);
  }
  if (!style.kind.empty() && !words.empty()) {
    add({.kind = std::string(style.kind),
         .box = {top.x, top.y, top.width, column.y - top.y},
         .text = std::string(words)});
  }
  column.take_top(style.gap);
}

void Ui::label(const Box& box, std::string_view words, const TextStyle& style) {
  if (words.empty()) return;
  std::string shown(words);
  if (paint.width(style.font, words) > box.width + 0.5F) {
    shown =
        std::string(paint.wrap(style.font, words, box.width - paint.width(style.font, "…")).front()) + "…";
  }
  paint.write(style.font, {anchor_x(box, style.align), box.centre().y}, shown, style.ink.value_or(theme.ink),
              style.align);
  if (!style.kind.empty()) add({.kind = std::string(style.kind), .box = box, .text = std::string(words)});
}

void Ui::picture(const Box& box, std::string description) {
  add({.kind = "image", .box = box, .attributes = {{"aria-label", std::move(description)}}});
}

}  // namespace planloom::ui
