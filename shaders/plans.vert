// One quad for each plan in a gallery. The instance is gl::PlanBatch::Instance.
in vec4 place;
in vec3 shape;

out vec2 pixel;  // from the plan's bottom left corner
flat out vec3 plan;
flat out vec2 sizes;  // of a cell and of a wall

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  vec2 extent = shape.xy * place.z;
  // The outer wall stands half outside the grid.
  pixel = corner * (extent + place.w) - floor(place.w / 2.0);
  plan = shape;
  sizes = place.zw;
  vec2 position = vec2(place.x + pixel.x, place.y + extent.y - pixel.y);
  gl_Position = to_clip(vec3(position, 0.0));
}
