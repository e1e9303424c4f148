// A share of the block along x and y, and a ring: 0 on top, 1 and 2 at a side's top and foot.
layout(location = 0) in vec3 node;
out vec3 place, spot;

void main() {
  float top = max(sizes.x * smoothly(waves, node.xy).x, texture(bed, node.xy).x);
  place = vec3((2. * node.xy - 1.) * block.xy, node.z > 1.5 ? block.z : max(top, block.z));
  spot = node;
  gl_Position = camera * vec4(place, 1);
}
