package solitonlab.ui.basin.picture;

import solitonlab.numerics.Elementary;
import solitonlab.ui.plot.ColorMap;
import solitonlab.ui.plot.Colors;

/**
 * The colours of water from above, by its depth and by the light on it. Its tables are not static,
 * because the script checks a class with static tables at each use.
 */
final class Shades {
  static final int DEPTHS = 96;
  private static final int LIGHTS = 256;

  /** The tables of light have this many entries for each unit of their argument, and span four. */
  private static final int STEPS = 512;

  /**
   * The brightness, by the cosine of a wave's phase, from -2 to 2. A crest gathers the light into a
   * narrow band, as in a ripple tank.
   */
  private final double[] crests = new double[4 * STEPS];

  /** The contrast, by a wave's amplitude. It grows as asinh, so that weak waves still show. */
  private final double[] contrasts = new double[4 * STEPS];

  private final int[] colors = new int[DEPTHS * LIGHTS];

  Shades(boolean dark) {
    for (int i = 0; i < crests.length; i++) {
      double cosine = (double) i / STEPS - 2;
      crests[i] = 0.42 * cosine + 0.72 * Math.exp(6 * (Math.min(1.15, cosine) - 1)) - 0.08;
      contrasts[i] = 0.47 * Elementary.asinh(4.5 * i / STEPS);
    }
    int[] shoreToDeep =
        dark
            ? new int[] {0xff8aa48e, 0xff48a0a2, 0xff2a8aab, 0xff1c70a5, 0xff155a96, 0xff114884}
            : new int[] {0xffcfe3c4, 0xff8fdcd2, 0xff58c8d8, 0xff33abd8, 0xff2090cc, 0xff1877bd};
    for (int depth = 0; depth < DEPTHS; depth++) {
      double share = Math.pow(depth / (DEPTHS - 1.0), 0.75);
      int still = ColorMap.along(shoreToDeep, share);
      int shadow =
          Colors.mix(dark ? 0xff03303c : 0xff08687c, dark ? 0xff030f2a : 0xff06306b, share);
      int lit = Colors.mix(still, dark ? 0xff6cc4f0 : 0xff8ce2fa, 0.7);
      int[] ramp = {shadow, Colors.mix(still, shadow, 0.5), still, lit, 0xfff6feff};
      // Light needs some depth to gather in.
      double strength = Math.min(1, 0.2 + 4 * share);
      for (int light = 0; light < LIGHTS; light++) {
        double tone = strength * Elementary.tanh(4.0 * light / LIGHTS - 2);
        colors[depth * LIGHTS + light] = ColorMap.along(ramp, (1 + tone) / 2);
      }
    }
  }

  /**
   * About -0.5 in a trough and 1 on a crest. The rise, the slope towards the sun and the amplitude
   * are in units of the usual amplitude.
   */
  double light(double rise, double slope, double amplitude) {
    double share = 1 / (amplitude + 0.02);
    double facing = slope * share;
    // The band lies a little to the sun's side of a crest, and glints where that faces the sun.
    double crest = crests[index((rise * share + 0.3 * facing + 2) * STEPS, 4 * STEPS - 1)];
    return contrasts[index(amplitude * STEPS, 4 * STEPS - 1)] * (crest + 0.2 * facing);
  }

  /** The depth goes from 0 to DEPTHS. */
  int color(double depth, double light) {
    return colors[
        index(depth, DEPTHS - 1) * LIGHTS + index((light + 2) * (LIGHTS / 4.0), LIGHTS - 1)];
  }

  private static int index(double place, int last) {
    int index = (int) place;
    return index < 0 ? 0 : index < last ? index : last;
  }
}
