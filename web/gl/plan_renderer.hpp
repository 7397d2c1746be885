#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "web/gl/ink.hpp"

struct ImDrawList;

namespace planloom::gl {

// Plans in the form that shaders/plans.vert and plans.frag read.
struct PlanBatch {
  struct Instance {
    std::array<float, 4> place;  // left, top and cell size in device pixels, and the wall's width
    std::array<float, 3> shape;  // columns, rows, and the index of its first cell
  };
  enum Mark : std::uint8_t {
    left_wall = 1,
    right_wall = 2,
    lower_wall = 4,
    upper_wall = 8,
    mat = 16,
    upright = 32,
    outside = 64
  };
  struct Cell {
    std::uint8_t red, green, blue, marks;
  };

  std::vector<Instance> instances;
  std::vector<Cell> cells;
};

// Draws a batch as one instanced quad a plan, between Dear ImGui's own commands.
class PlanRenderer {
 public:
  // One batch a frame.
  void enqueue(ImDrawList& list, const PlanBatch& batch, Ink wall);

 private:
  void create_objects();
  void draw();

  PlanBatch batch_;
  Ink wall_;
  unsigned program_ = 0;
  unsigned vertex_array_ = 0;
  unsigned instance_buffer_ = 0;
  unsigned cell_texture_ = 0;
};

}  // namespace planloom::gl
