#pragma once

struct ImDrawCmd;

namespace planloom::gl {

// Lets other drawing happen between Dear ImGui's commands. It sets the command's scissor, and at its end puts
// back what the back end does not set again for each command.
class Interlude {
 public:
  explicit Interlude(const ImDrawCmd& command);
  Interlude(const Interlude&) = delete;
  Interlude& operator=(const Interlude&) = delete;
  ~Interlude();

  // Also gives the program the canvas's size.
  static void use(unsigned program);

 private:
  int program_ = 0;
  int vertex_array_ = 0;
  int buffer_ = 0;
};

// Describes `floats` floats of each instance of the bound buffer, `first` floats into it.
void instance_attribute(unsigned location, int floats, int first, int instance_bytes);

}  // namespace planloom::gl
