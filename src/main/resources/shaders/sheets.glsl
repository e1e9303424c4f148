// Goes before both shaders of the water. Diorama says what each sheet holds.
uniform sampler2D waves, marks, bed;
// The corners of the block, as shares of the basin.
uniform vec4 shown;
// Half the block's length and width, and the z of its base.
uniform vec3 block;
// In z: the usual wave, the greatest depth, and a film of water.
uniform vec3 sizes;

// A cubic B-spline through the cells, from four linear readings. It shows no cell's edge.
vec4 smoothly(sampler2D sheet, vec2 share) {
  vec2 size = vec2(textureSize(sheet, 0));
  vec2 at = mix(shown.xy, shown.zw, share) * size - 0.5;
  vec2 f = fract(at), g = 1. - f;
  vec2 second = 4. + f * f * (3. * f - 6.), fourth = f * f * f;
  vec2 before = g * g * g + second, after = 6. - before;
  vec2 low = (at - f - 0.5 + second / before) / size;
  vec2 high = (at - f + 1.5 + fourth / after) / size;
  return mix(
      mix(texture(sheet, low), texture(sheet, vec2(high.x, low.y)), after.x / 6.),
      mix(texture(sheet, vec2(low.x, high.y)), texture(sheet, high), after.x / 6.),
      after.y / 6.);
}
