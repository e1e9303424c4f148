// The colours of the map of heights, if that is shown.
uniform vec3 key[16];
uniform float mapped;
in vec3 place, spot;
out vec4 pixel;

// From 0 to 1 at whole places, and unlike its neighbours. It mixes as Grain does.
float hash(vec2 at) {
  uint mixed = uint(at.x + 4096. + 1021. * (at.y + 4096.)) * 0x9e3779b1u;
  mixed = (mixed ^ (mixed >> 15)) * 0x85ebca6bu;
  return float((mixed ^ (mixed >> 13)) & 0xffffu) / 65536.;
}

float noise(vec2 at) {
  vec2 cell = floor(at), f = smoothstep(0., 1., at - cell), on = vec2(1, 0);
  return mix(
      mix(hash(cell), hash(cell + on), f.x), mix(hash(cell + on.yx), hash(cell + 1.), f.x), f.y);
}

vec3 sand() {
  return mix(vec3(0.9, 0.79, 0.57), vec3(0.74, 0.63, 0.42), night);
}

// Red light is lost first. The depth is a share of the greatest.
vec3 throughWater(vec3 below, float depth) {
  vec3 deep = mix(vec3(0, 0.27, 0.52), vec3(0, 0.16, 0.35), night);
  return mix(deep, below, exp(-max(depth, 0.) * vec3(8, 1.7, 1.1)));
}

vec3 sky(vec3 ray) {
  vec3 haze = mix(vec3(0.95, 0.98, 1), vec3(0.65, 0.78, 0.95), night);
  vec3 zenith = mix(vec3(0.16, 0.45, 0.85), vec3(0.04, 0.13, 0.34), night);
  vec2 overhead = ray.xy / (abs(ray.z) + 0.3);
  float billows = 0.65 * noise(2.2 * overhead + 7.) + 0.35 * noise(6. * overhead);
  float cloud = smoothstep(0.42, 0.75, billows);
  return mix(haze, zenith, smoothstep(0., 0.7, ray.z) * (1. - 0.7 * cloud));
}

// Through the block's side: water over sand.
vec3 side(float floorZ, float surfaceZ, vec3 normal) {
  float under = surfaceZ - place.z;
  vec3 daylight = mix(vec3(0.45, 0.85, 0.9), vec3(0.25, 0.6, 0.75), night);
  vec3 water = throughWater(daylight, 0.1 + 0.9 * under / -block.z);
  water = mix(vec3(0.85, 0.96, 1), water, smoothstep(0., 0.004, under));
  vec3 earth = sand() * (0.85 + 0.1 * noise(vec2(300. * (place.x + place.y), 300. * place.z)));
  return lit(mix(earth, 1.2 * water, smoothstep(-0.001, 0.001, place.z - floorZ)), normal);
}

vec3 water(vec4 wave, float depth) {
  // As from above, the light is scaled to the waves, and weak ones still show.
  float gain = 0.47 * asinh(6. * wave.w) / (wave.w + 0.02);
  float crest = gain * wave.x;
  vec2 slope = 0.3 * gain * wave.yz;
  vec3 normal = normalize(vec3(-slope, 1));
  vec3 ray = normalize(place - eye);
  vec3 bent = refract(ray, normal, 0.75);
  vec2 seen = place.xy + clamp(depth, 0., 0.07) * bent.xy / -bent.z;
  float below = sizes.x * wave.x - texture(bed, 0.5 + 0.5 * seen / block.xy).x;
  float share = mix(depth, max(below, 0.), 0.5) / sizes.y;
  // A crest is a lens, and gathers the light on the bed.
  float caustic = 0.25 * crest + 0.5 * exp(5. * (min(crest, 1.1) - 1.));
  float mottle = 0.45 * noise(22. * seen) + 0.3 * noise(60. * seen) - 0.37;
  vec3 color = throughWater(sand() * (1. + (caustic + mottle) * min(1., 1.3 * share)), share);
  // Light comes through a crest, and turns it greener.
  color += vec3(0.04, 0.13, 0.11) * crest * min(1., 3. * share);
  color *= 1. + 0.12 * crest + 0.8 * dot(normal.xy, sun.xy);
  // Ripples too fine for the cells ride on the waves. They only break up what is mirrored.
  vec2 carried = place.xy + 0.03 * slope;
  vec2 fine = vec2(noise(130. * carried), noise(130. * carried.yx + 9.)) - 0.5;
  normal = normalize(vec3(0.13 * min(1., gain * wave.w) * fine - slope, 1));
  vec3 mirrored = reflect(ray, normal);
  // Schlick's share of reflected light, raised as in a photograph against the sun.
  color = mix(color, sky(mirrored), 0.07 + 0.9 * pow(clamp(1. + dot(ray, normal), 0., 1.), 2.6));
  float towards = max(dot(mirrored, sun), 0.);
  return color + vec3(1, 0.97, 0.88) * (0.1 * pow(towards, 30.) + 1.1 * pow(towards, 700.));
}

void main() {
  vec3 outwards = normalize(cross(dFdx(place), dFdy(place)));
  vec4 wave = smoothly(waves, spot.xy), mark = smoothly(marks, spot.xy);
  vec4 ground = texture(bed, spot.xy);
  float depth = sizes.x * wave.x - ground.x;
  float cover = smoothstep(0., sizes.z + fwidth(depth), depth) * smoothstep(0.02, 0.2, mark.x);
  vec3 color = water(wave, depth);
  float grain = noise(230. * place.xy), froth = 0.6 * noise(70. * place.xy) + 0.4 * grain;
  color = mix(color, vec3(1), clamp(1.8 * (mark.x - 1.) - 0.75 * froth, 0., 0.95));
  if (mapped > 0.) {
    float at = 15. * clamp(mark.z, 0., 0.9999);
    color = mix(key[int(at)], key[int(at) + 1], fract(at));
  }
  float wet = clamp(3. * mark.x - 1., 0., 1.);
  vec3 land = lit(sand() * (0.95 + 0.08 * grain - 0.22 * wet), normalize(vec3(-ground.yz, 1)));
  // Walls throw a shadow away from the sun, and show as a kerb where the land is above their top.
  vec2 shading = spot.xy + 0.008 * sun.xy / block.xy;
  color *= 1. - 0.35 * (1. - mapped) * texture(marks, mix(shown.xy, shown.zw, shading)).y;
  color = mix(mix(land, vec3(0.85 - 0.2 * night), smoothstep(0.4, 0.5, mark.y)), color, cover);
  pixel = vec4(spot.z > 0.5 ? side(ground.x, sizes.x * wave.x, outwards) : color, 1);
}
