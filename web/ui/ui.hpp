#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "web/ui/painter.hpp"
#include "web/ui/twin.hpp"

namespace planloom::ui {

struct TextStyle {
  Font font = Font::body;
  std::optional<Ink> ink;  // the theme's ink if not given
  Align align = Align::left;
  float gap = 0;  // left below the text
  std::string_view kind = "text";
};

// One pass over the interface. Whatever is drawn through it also gets its twin, so the two cannot drift.
class Ui {
 public:
  Ui(Painter painter, const Theme& colours, Input& given) : paint(painter), theme(colours), input(given) {}

  Painter paint;
  const Theme& theme;
  Input& input;
  bool reduced_motion = false;

  // The twin's box is given in screen coordinates. An empty id is filled in.
  Twin& add(Twin twin);
  std::vector<Twin>& twins() { return twins_; }

  // The value that the user has just given this control; empty text for a click.
  std::optional<std::string> event(std::string_view id) const;
  bool hovered(std::string_view id) const { return input.hovered == id; }
  bool held(std::string_view id) const { return input.held == id; }

  // Groups twins under a landmark or a dialog: "banner", "main", "region", "dialog" and so on.
  void group(std::string_view kind, const std::string& name, const Box& box,
             const std::function<void()>& content);
  // A region that the browser scrolls. `content` takes what it needs off the top of the box it is given.
  void scroll(const std::string& name, const Box& box, float margin,
              const std::function<void(Box&)>& content);

  // A region of any height, such as a gallery's. `content` is given how far down it the box's top is.
  void long_scroll(const std::string& name, const Box& box, double height, std::optional<double> jump_to,
                   const std::function<void(double)>& content);
  // The height that `content` takes, found without drawing it or giving it any event.
  float measure(float width, const std::function<void(Box&)>& content);

  // Text from a user or a link. The twin itself shows it, so that it has its own direction and coloured
  // emoji.
  void user_text(Box& column, std::string_view words, const TextStyle& style = {});
  // Wraps the text and takes its height off the top of `column`.
  void text(Box& column, std::string_view words, const TextStyle& style = {});
  float text_height(std::string_view words, Font font, float width) const;
  // One line, centred between the top and bottom of the box, and made smaller and then shortened if it must
  // be.
  void label(const Box& box, std::string_view words, const TextStyle& style = {});
  // Describes a drawing for those who cannot see it.
  void picture(const Box& box, std::string description);

 private:
  struct Parent {
    std::string id;
    Point origin;
    int texts = 0;
  };

  void enter(Parent parent);
  void leave();

  std::vector<Twin> twins_;
  std::vector<Parent> parents_{{}};
};

}  // namespace planloom::ui
