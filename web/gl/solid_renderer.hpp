#pragma once

#include <array>
#include <deque>
#include <vector>

#include "web/gl/ink.hpp"

struct ImDrawList;

namespace planloom::gl {

// A scene that has already been projected: x right, y down and z towards the eye, all in pixels.
struct SolidBatch {
  using Vector = std::array<float, 3>;

  // A face is a corner and two sides. A stroke is two ends, and then half its width and a lift towards the
  // eye.
  struct Part {
    Vector origin;
    Vector first;
    Vector second;
    Ink ink;
  };

  std::vector<Part> faces;
  std::vector<Part> triangles;  // the halves of faces that touch their corners
  std::vector<Part> strokes;
};

// Draws batches with a depth test, between Dear ImGui's own commands.
class SolidRenderer {
 public:
  void begin_pass() { jobs_.clear(); }
  // The batch is in device pixels.
  void enqueue(ImDrawList& list, SolidBatch batch);

 private:
  struct Job {
    SolidRenderer* renderer = nullptr;
    SolidBatch batch;
  };

  void create_objects();
  void draw(const SolidBatch& batch);

  std::deque<Job> jobs_;
  unsigned face_program_ = 0;
  unsigned stroke_program_ = 0;
  unsigned vertex_array_ = 0;
  unsigned buffer_ = 0;
};

}  // namespace planloom::gl
