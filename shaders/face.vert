// A parallelogram of a solid, lit from the upper left. The instance is gl::SolidBatch::Part.
in vec3 origin;
in vec3 first;   // its two sides
in vec3 second;
in vec4 colour;

flat out vec4 tint;

void main() {
  vec3 normal = normalize(cross(first, second));
  if (normal.z < 0.0) normal = -normal;
  // y runs down the screen.
  float light = 0.77 + 0.27 * max(dot(normal, normalize(vec3(-0.35, -0.8, 0.5))), 0.0);
  tint = vec4(colour.rgb * light, colour.a);
  gl_Position = to_clip(origin + first * float(gl_VertexID & 1) + second * float(gl_VertexID >> 1));
}
