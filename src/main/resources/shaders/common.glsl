#version 300 es
// Goes before every shader. Places are in the space of a Perspective.
precision highp float;
precision highp int;

uniform mat4 camera;
uniform vec3 eye;
uniform vec3 sun;
// 1 by night.
uniform float night;

// Of a matt surface: the sky from above, and a lamp over the eye's left shoulder.
vec3 lit(vec3 color, vec3 normal) {
  vec3 lamp = normalize(vec3(sun.y, -sun.x, 0) * -0.7 - vec3(sun.xy, -1) * 0.55);
  return color * (0.56 + 0.12 * normal.z + 0.46 * max(dot(normal, lamp), 0.));
}
