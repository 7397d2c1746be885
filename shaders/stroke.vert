// A line with round ends between two points of a solid. The instance is gl::SolidBatch::Part.
in vec3 origin;
in vec3 first;   // the far end
in vec3 second;  // x is half the width
in vec4 colour;

out vec2 along;  // in device pixels: from the near end, and from the centre line
flat out vec2 size;
flat out vec4 tint;

void main() {
  vec2 run = first.xy - origin.xy;
  float extent = length(run);
  vec2 ahead = extent > 0.001 ? run / extent : vec2(1.0, 0.0);
  float reach = second.x + 1.0;
  bool far = (gl_VertexID & 1) == 1;
  vec2 offset = vec2(far ? reach : -reach, (gl_VertexID & 2) == 2 ? reach : -reach);

  along = offset + vec2(far ? extent : 0.0, 0.0);
  size = vec2(extent, second.x);
  tint = colour;
  // Lifted towards the eye, or the faces that meet at an edge would cut into its line.
  vec3 lifted = vec3(ahead * offset.x + vec2(-ahead.y, ahead.x) * offset.y, 2.2 * reach + second.y);
  gl_Position = to_clip((far ? first : origin) + lifted);
}
