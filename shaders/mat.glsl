// A tatami mat: rushes woven across warps that run its length, and a cloth band on each long side.
// `place` is in cells, x along the mat; `pixel` is the size of a pixel in cells.
vec3 mat(vec3 straw, vec2 place, float pixel) {
  const float warps = 14.0;
  const float rushes = 36.0;
  const float band = 0.085;

  // Each detail fades out before it gets too fine for the pixels.
  float ridge = abs(sin(place.y * warps * 3.14159));
  float grain = fract(sin(floor(place.x * rushes) * 12.9898 + floor(place.y * warps) * 0.31) * 43758.5453);
  float shade = (ridge - 0.64) * 0.15 * (1.0 - smoothstep(0.2, 0.45, pixel * warps)) +
                (grain - 0.5) * 0.075 * (1.0 - smoothstep(0.5, 1.0, pixel * rushes));

  float from_side = min(place.y, 1.0 - place.y);
  float cloth = 1.0 - smoothstep(band - pixel * 0.5, band + pixel * 0.5, from_side);
  return mix(straw * (1.0 + shade), vec3(0.19, 0.29, 0.25), cloth);
}
