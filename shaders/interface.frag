// Text and flat shapes come from the font atlas. Coordinates outside it choose a material, so the
// whole interface is drawn without changing program. See Painter::woven_tile and hatched_tile.
uniform sampler2D atlas;

in vec2 place;
in vec4 tint;

out vec4 fragment;

void main() {
  // Derivatives are undefined inside a branch.
  vec2 per_pixel = fwidth(place);
  fragment = vec4(tint.rgb, tint.a * textureLod(atlas, place, 0.0).a);
  if (place.x > 3.0) {
    fragment = vec4(mat(tint.rgb, place - vec2(4.0, 0.0), max(per_pixel.x, per_pixel.y)), tint.a);
  } else if (place.x < -1.0) {
    fragment = vec4(tint.rgb, tint.a * hatch(gl_FragCoord.xy, place.y));
  }
}
