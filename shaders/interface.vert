// Dear ImGui's vertices, in device pixels from the top left.
in vec2 position;
in vec2 coordinates;
in vec4 colour;

out vec2 place;
out vec4 tint;

void main() {
  place = coordinates;
  tint = colour;
  gl_Position = to_clip(vec3(position, 0.0));
}
