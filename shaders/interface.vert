// Dear ImGui's vertices, in device pixels from the top left.
uniform vec2 canvas_size;

in vec2 position;
in vec2 coordinates;
in vec4 colour;

out vec2 place;
out vec4 tint;

void main() {
  place = coordinates;
  tint = colour;
  gl_Position = vec4((position / canvas_size * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
