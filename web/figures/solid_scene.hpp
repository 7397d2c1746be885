#pragma once

#include <string>
#include <vector>

#include "web/figures/plan_figure.hpp"
#include "web/figures/solid_camera.hpp"

namespace planloom::web {

// A box in a camera's space. It may be flat along one axis.
struct Block {
  Vector low{};
  Vector high{};
  int slice = 0;
};

// Collects the faces and edges of one packing, as its cross-section sliders leave it.
class SolidScene {
 public:
  SolidScene(const Placement& placement, ui::Ink edge_ink);

  const SolidCamera& camera() const { return camera_; }
  // `shift` moves it on the screen.
  void add_block(Block block, ui::Ink fill, Point shift = {});
  void add_outline(const Block& block, ui::Ink ink, float width);
  void add_stroke(const Vector& from, const Vector& to, ui::Ink ink, float width, float lift = 0);
  bool is_cut_away(const Vector& point) const;

  // The middle of a side of the block that nothing hides, upright sides first.
  std::optional<Point> visible_spot(Block block) const;

  gl::SolidBatch batch;

 private:
  bool cut(Block& block) const;
  std::vector<gl::SolidBatch::Part> front_faces(const Block& block) const;
  bool is_hidden(const Vector& point) const;

  SolidCamera camera_;
  Block kept_;
  ui::Ink edge_ink_;
  float edge_width_;
};

}  // namespace planloom::web
