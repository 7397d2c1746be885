// The paper's third example: rules between fixed shapes of lines, in which new shapes emerge.
#include "core/grammar/emergent/emergent.hpp"

#include "core/grammar/emergent/figure_rule.hpp"

namespace planloom::grammar::emergent {
namespace {

constexpr size_t most_lines = 500;  // and as many labelled points
constexpr size_t most_in_a_rule = 50;

Picture picture_of(const std::vector<Line>& lines, const std::vector<LabelledPoint>& points) {
  Picture picture;
  for (const Line& line : lines) picture.stroke(Picture::Style::line, {line.from, line.to});
  for (const LabelledPoint& point : points) picture.stroke(Picture::Style::dot, {point.at});
  return picture;
}

class Drawing final : public DesignOf<Drawing> {
 public:
  size_t size() const override { return 2 * (figure.lines().size() + figure.points().size()); }

  Picture picture() const override {
    Picture drawn = picture_of(figure.lines(), figure.points());
    const double unit = std::max(drawn.bounds().size().length(), 1e-6) / 80;
    for (const auto& [at, label] : figure.points())
      drawn.label(label, at + Vec{unit, unit}, at + Vec{7 * unit, 5 * unit});
    return drawn;
  }

  Digest shape_digest() const override {
    return least_digest(picture_of(figure.lines(), figure.points()).bounds(), [&](auto move) {
      Digest sum;
      for (const Line& line : figure.lines())
        sum = sum + outline_digest(std::array{line.from, line.to}, move);
      for (const auto& [at, label] : figure.points()) sum = sum + Digest{}.then(label).then(move(at));
      return sum;
    });
  }

  std::vector<Value::Field> describe() const override {
    Value::List lines;
    for (const Line& line : figure.lines())
      lines.push_back(Value::coordinates(std::array{line.from, line.to}));
    Value::List points;
    for (const auto& [at, label] : figure.points())
      points.push_back(
          Value::record({{"label", label}, {"at", Value::coordinates(std::array{at}).items().front()}}));
    if (points.empty()) return {{"lines", lines}};
    return {{"lines", lines}, {"points", points}};
  }

  Figure figure;
};

void check_figure(const Figure& figure, size_t most) {
  check_size(figure.lines().size(), most,
             most == most_lines ? "maximal lines" : "maximal lines in a side of a rule");
  check_size(figure.points().size(), most,
             most == most_lines ? "labelled points" : "labelled points in a side of a rule");
}

Vec flat(Vec point) { return {point.x, point.y}; }

// Each is a polyline, or a point with a label.
void add_parts(const Value& parts, Figure& figure, size_t most) {
  for (const Value& part : parts.items()) {
    const bool is_point = !part["label"].is_nil();
    if (is_point) figure.add(LabelledPoint{flat(part.point()), part["label"].text()});
    const Polygon points = is_point ? Polygon{} : part.polygon(2);
    for (size_t i = 1; i < points.size(); ++i) figure.add(Line::of(flat(points[i - 1]), flat(points[i])));
    check_figure(figure, most);
  }
}

Value add_lines(const Call& call) {
  for (const Value& polyline : call[0].items()) call.scope.budget.spend(most_lines * polyline.items().size());
  add_parts(call[0], call.design<Drawing>().figure, most_lines);
  return {};
}

class SubshapeSites final : public Sites {
 public:
  explicit SubshapeSites(std::vector<FigureRule::Placing> placings) : placings_(std::move(placings)) {}

  size_t size() const override { return placings_.size(); }
  Picture highlight(size_t site) const override {
    return picture_of(placings_[site].left.lines, placings_[site].left.points);
  }

  Value enter(size_t site, Scope& /*scope*/) const override {
    double length = 0;
    for (const Line& line : placings_[site].left.lines) length += (line.to - line.from).length();
    return Value::record({{"length", length}, {"centre", highlight(site).bounds().centre()}});
  }

  Value rewrite(size_t site, Scope& scope) const override {
    Figure& figure = static_cast<Drawing&>(*scope.design).figure;
    const auto& [left, right] = placings_[site];
    scope.budget.spend(figure.lines().size() * (left.lines.size() + right.lines.size()));
    for (const Line& line : left.lines) figure.subtract(line);
    for (const LabelledPoint& point : left.points) figure.subtract(point);
    for (const Line& line : right.lines) figure.add(line);
    for (const LabelledPoint& point : right.points) figure.add(point);
    check_figure(figure, most_lines);
    return enter(site, scope);
  }

 private:
  std::vector<FigureRule::Placing> placings_;
};

Pattern subshape_pattern(const Value& rule) {
  std::array<Figure, 2> sides;
  add_parts(rule["left"], sides[0], most_in_a_rule);
  add_parts(rule["right"], sides[1], most_in_a_rule);
  return [figures = FigureRule(sides[0], sides[1])](const Design& design, Budget& budget) {
    return std::make_unique<SubshapeSites>(
        figures.placings(static_cast<const Drawing&>(design).figure, budget));
  };
}

}  // namespace

Framework framework() {
  return {.name = "emergent",
          .words = {{"add_lines", "(polylines)",
                     "Draws lines through each list of points, and adds each labelled point", Word::acts,
                     add_lines},
                    {"line_count", "()", "How many maximal lines the design has", Word::asks,
                     [](const Call& call) -> Value {
                       return static_cast<int>(call.design<Drawing>().figure.lines().size());
                     }}},
          .rule_fields = {"left", "right"},
          .blank = [](const Value&) -> std::unique_ptr<Design> { return std::make_unique<Drawing>(); },
          .pattern = subshape_pattern};
}

}  // namespace planloom::grammar::emergent
