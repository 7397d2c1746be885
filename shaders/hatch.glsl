// The cover of diagonal hatching whose lines are `spacing` device pixels apart.
float hatch(vec2 pixel, float spacing) {
  float from_line = abs(fract((pixel.x - pixel.y) / (spacing * 1.4142)) - 0.5) * spacing;
  return 1.0 - smoothstep(spacing * 0.1 - 0.5, spacing * 0.1 + 0.5, from_line);
}
