// The paper's third example: rules between fixed shapes of lines, in which new shapes emerge.
#include "core/grammar/emergent/emergent.hpp"

#include "core/grammar/emergent/subshapes.hpp"

namespace planloom::grammar::emergent {
namespace {

constexpr size_t most_lines = 500;

Picture picture_of(const std::vector<Segment>& segments) {
  Picture picture;
  for (const Segment& segment : segments)
    picture.stroke(Picture::Style::line, {segment.from.rounded(), segment.to.rounded()});
  return picture;
}

class Drawing final : public DesignOf<Drawing> {
 public:
  // Fractions are large, and slow to copy.
  size_t size() const override { return 10 * shape.size(); }
  Picture picture() const override { return picture_of(shape.segments()); }

  Digest shape_digest() const override {
    const Picture lines = picture();
    return least_digest(lines.bounds(), [&](auto move) {
      Digest sum;
      for (const Picture::Mark& line : lines.marks) sum = sum + outline_digest(line.points, move);
      return sum;
    });
  }

  std::vector<Value::Field> describe() const override {
    Value::List lines;
    for (const Picture::Mark& line : picture().marks) lines.push_back(Value::coordinates(line.points));
    return {{"lines", lines}};
  }

  Shape shape;
};

void add_polylines(const Value& polylines, Shape& shape, size_t most) {
  for (const Value& polyline : polylines.items()) {
    const Polygon points = polyline.polygon(2);
    const auto at = [&](size_t i) { return ExactPoint{exactly(points[i].x), exactly(points[i].y)}; };
    for (size_t i = 1; i < points.size(); ++i) shape.add(Segment::of(at(i - 1), at(i)));
    check_size(shape.size(), most,
               most == most_lines ? "maximal lines" : "maximal lines in a side of a rule");
  }
}

Value add_lines(const Call& call) {
  for (const Value& polyline : call[0].items()) call.scope.budget.spend(1000 * polyline.items().size());
  add_polylines(call[0], call.design<Drawing>().shape, most_lines);
  return {};
}

class SubshapeSites final : public Sites {
 public:
  explicit SubshapeSites(std::vector<Placing> placings) : placings_(std::move(placings)) {}

  size_t size() const override { return placings_.size(); }
  Picture highlight(size_t site) const override { return picture_of(placings_[site].left); }

  Value enter(size_t site, Scope& /*scope*/) const override {
    const Picture lines = highlight(site);
    double length = 0;
    for (const Picture::Mark& line : lines.marks) length += (line.points[1] - line.points[0]).length();
    return Value::record({{"length", length}, {"centre", lines.bounds().centre()}});
  }

  Value rewrite(size_t site, Scope& scope) const override {
    Shape& shape = static_cast<Drawing&>(*scope.design).shape;
    for (const Segment& segment : placings_[site].left) shape.subtract(segment);
    for (const Segment& segment : placings_[site].right) shape.add(segment);
    check_size(shape.size(), most_lines, "maximal lines");
    return enter(site, scope);
  }

 private:
  std::vector<Placing> placings_;
};

Pattern subshape_pattern(const Value& rule) {
  std::array<Shape, 2> sides;
  add_polylines(rule["left"], sides[0], 50);
  add_polylines(rule["right"], sides[1], 50);
  return [shapes = ShapeRule(sides[0], sides[1])](const Design& design, Budget& budget) {
    return std::make_unique<SubshapeSites>(
        shapes.placings(static_cast<const Drawing&>(design).shape, budget));
  };
}

}  // namespace

Framework framework() {
  return {.name = "emergent",
          .words = {{"add_lines", "(polylines)", "Draws lines through each list of points", Word::acts,
                     add_lines},
                    {"line_count", "()", "How many maximal lines the design has", Word::asks,
                     [](const Call& call) -> Value {
                       call.scope.budget.spend(most_lines);
                       return static_cast<int>(call.design<Drawing>().shape.size());
                     }}},
          .rule_fields = {"left", "right"},
          .blank = [](const Value&) -> std::unique_ptr<Design> { return std::make_unique<Drawing>(); },
          .pattern = subshape_pattern};
}

}  // namespace planloom::grammar::emergent
