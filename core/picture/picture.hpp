#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/picture/geometry.hpp"

namespace planloom {

// A drawing in real coordinates, with y up. The page, SVG and OBJ are all made from it.
struct Picture {
  enum class Style : std::uint8_t {
    fill,      // a convex area with no outline
    wall,      // heavy
    line,      //
    hairline,  //
    opening,   // where a wall could be, but is not
    window,    //
    dot,       //
    label,     // text, to be fitted between two opposite corners; a second line may be left out
    face,      // of a solid, anticlockwise from outside
    gap,       // rubs out the wall beneath it
    solid,     // a wall with its real thickness: convex, and filled with ink
  };

  struct Mark {
    Style style = Style::line;
    std::int8_t hue = 0;  // an index into room_hues; negative for plain paper
    bool closed = false;
    std::vector<Vec> points;
    std::string text;  // of a label; of a face, the name of its solid

    bool operator==(const Mark&) const = default;
    template <typename Wire>
    void carry(Wire& wire) {
      wire(style, hue, closed, points, text);
    }
  };

  std::vector<Mark> marks;

  void fill(const Polygon& polygon, int hue);
  void outline(Style style, Polygon polygon) { marks.push_back({style, 0, true, std::move(polygon)}); }
  void stroke(Style style, std::vector<Vec> points) { marks.push_back({style, 0, false, std::move(points)}); }
  void label(std::string text, Vec low, Vec high) {
    marks.push_back({Style::label, 0, false, {low, high}, std::move(text)});
  }

  Bounds bounds() const;
  bool is_solid() const { return !marks.empty() && marks.front().style == Style::face; }

  bool operator==(const Picture&) const = default;
  template <typename Wire>
  void carry(Wire& wire) {
    wire(marks);
  }
};

// The same hue for the same name. The usual rooms of a house all differ.
int hue_of(std::string_view name);

// Turns a point about z and tilts it, to x right, y up and z towards the eye. The angles are in degrees.
class Axonometry {
 public:
  Axonometry(double turn, double tilt);
  Vec operator()(Vec point) const;

 private:
  Vec turn_;
  Vec tilt_;
};

}  // namespace planloom
