#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/grammar/framework.hpp"

namespace planloom::grammar::polygonal {

// Labelled simple polygons. They are indexed by label, so that a step costs the same in a large design as in
// a small one.
class Mosaic final : public DesignOf<Mosaic> {
 public:
  // With an axis, the design is shown together with its mirror image in that upright line.
  explicit Mosaic(std::optional<double> axis) : axis_(axis) {}

  size_t count() const { return pieces_.size(); }
  const Polygon& outline(int piece) const { return pieces_[piece].outline; }
  const std::string& label(int piece) const { return pieces_[piece].label; }
  std::span<const int> labelled(const std::string& label) const;

  int add(Polygon outline, const std::string& label);
  void reshape(int piece, Polygon outline);
  void relabel(int piece, const std::string& label);

  size_t size() const override { return corners_; }
  Digest shape_digest() const override;
  Picture picture() const override;
  std::vector<Value::Field> describe() const override;

 private:
  struct Piece {
    Polygon outline;
    std::string label;
    size_t place = 0;  // in its label's list
  };

  void index(int piece, const std::string& label);
  std::vector<Piece> with_mirror_images() const;

  std::optional<double> axis_;
  std::vector<Piece> pieces_;
  std::map<std::string, std::vector<int>> by_label_;
  size_t corners_ = 0;
};

}  // namespace planloom::grammar::polygonal
