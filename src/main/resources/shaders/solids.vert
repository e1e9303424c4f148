layout(location = 0) in vec3 corner;
layout(location = 1) in vec3 facing;
layout(location = 2) in vec3 paint;
out vec3 color;

void main() {
  color = lit(paint, facing);
  gl_Position = camera * vec4(corner, 1);
}
