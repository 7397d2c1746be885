uniform vec2 canvas_size;

// From device pixels: x right and y down from the top left, z towards the eye.
vec4 to_clip(vec3 pixel) {
  return vec4((pixel.xy / canvas_size * 2.0 - 1.0) * vec2(1.0, -1.0), -pixel.z / 40000.0, 1.0);
}
