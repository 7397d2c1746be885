// Paints a plan from its cells: a fill in RGB, and gl::PlanBatch::Mark bits in alpha.
uniform sampler2D cells;
uniform vec3 wall_ink;

in vec2 pixel;
flat in vec3 plan;
flat in vec2 sizes;

out vec4 fragment;

void main() {
  vec2 cell = clamp(floor(pixel / sizes.x), vec2(0.0), plan.xy - 1.0);
  int index = int(plan.z + cell.y * plan.x + cell.x + 0.5);
  vec4 texel = texelFetch(cells, ivec2(index % 256, index / 256), 0);
  int marks = int(texel.a * 255.0 + 0.5);
  vec2 inside = pixel - cell * sizes.x;

  vec3 colour = texel.rgb;
  if ((marks & 16) != 0) colour = mat(colour, ((marks & 32) != 0 ? inside.yx : inside) / sizes.x, 1.0 / sizes.x);

  // A wall's width is split between its two cells in whole pixels, so that it stays sharp.
  float near = ceil(sizes.y / 2.0);
  float far = sizes.x - floor(sizes.y / 2.0);
  int touched = int(inside.x < near) | int(inside.x > far) << 1 | int(inside.y < near) << 2 | int(inside.y > far) << 3;
  if ((marks & 64) != 0 && (touched & marks) == 0) discard;
  fragment = vec4((touched & marks) != 0 ? wall_ink : colour, 1.0);
}
