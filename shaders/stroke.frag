// Strokes have smooth sides and lie along every edge of every face, so the picture needs no multisampling.
in vec2 along;
flat in vec2 size;
flat in vec4 tint;

out vec4 fragment;

void main() {
  float away = length(along - vec2(clamp(along.x, 0.0, size.x), 0.0));
  float cover = clamp(size.y + 0.5 - away, 0.0, 1.0);
  if (cover == 0.0) discard;
  fragment = vec4(tint.rgb, tint.a * cover);
}
