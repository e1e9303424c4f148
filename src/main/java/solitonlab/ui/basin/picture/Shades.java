package solitonlab.ui.basin.picture;

import solitonlab.numerics.Elementary;
import solitonlab.ui.plot.ColorMap;
import solitonlab.ui.plot.Colors;

/** The colours of water from above, by its depth and by the light on it, as tables. */
final class Shades {
  static final int DEPTHS = 96;
  static final int LIGHTS = 256;

  /** The tables of light have so many entries to the waves' size, and reach 8 sizes each way. */
  static final int STEPS = 128;

  private static final int REACH = 8 * STEPS;

  /** From the shore to the deepest water. */
  private static final int[] BY_DAY = {
    0xffcfe3c4, 0xff8fdcd2, 0xff58c8d8, 0xff33abd8, 0xff2090cc, 0xff1877bd
  };

  private static final int[] BY_NIGHT = {
    0xff8aa48e, 0xff48a0a2, 0xff2a8aab, 0xff1c70a5, 0xff155a96, 0xff114884
  };

  /** A crest gathers the light into a narrow band, as in a ripple tank. */
  private static final double[] CREST = new double[2 * REACH + 1];

  /** A slope that faces the sun is lighter, and the steepest glint. */
  private static final double[] SUN = new double[2 * REACH + 1];

  static {
    for (int i = 0; i < CREST.length; i++) {
      // Weak waves still show, and strong ones keep their shape.
      double tone = Elementary.asinh(2.0 * (i - REACH) / STEPS) / 2;
      double up = Math.max(0, tone);
      CREST[i] = 0.62 * tone + 0.42 * up * up;
      SUN[i] = 0.3 * tone + 0.2 * up * up * up;
    }
  }

  private final int[] colors = new int[DEPTHS * LIGHTS];

  Shades(boolean dark) {
    int shadow = dark ? 0xff030f2a : 0xff06306b;
    for (int depth = 0; depth < DEPTHS; depth++) {
      double share = Math.pow(depth / (DEPTHS - 1.0), 0.75);
      int still = ColorMap.along(dark ? BY_NIGHT : BY_DAY, share);
      int lit = Colors.mix(still, dark ? 0xff6cc4f0 : 0xff8ce2fa, 0.7);
      int[] ramp = {shadow, Colors.mix(still, shadow, 0.5), still, lit, 0xfff6feff};
      for (int light = 0; light < LIGHTS; light++) {
        double tone = Elementary.tanh(4.0 * light / LIGHTS - 2);
        colors[depth * LIGHTS + light] = ColorMap.along(ramp, (1 + tone) / 2);
      }
    }
  }

  /**
   * @param depth from 0 to DEPTHS
   * @param rise of the surface, in STEPS to the waves' size
   * @param slope towards the sun, in STEPS to the waves' slope
   * @param glow any other light; 1 is as much as a high crest has
   */
  int color(double depth, double rise, double slope, double glow) {
    double light = CREST[index(rise + REACH, 2 * REACH)] + SUN[index(slope + REACH, 2 * REACH)];
    return colors[
        index(depth, DEPTHS - 1) * LIGHTS + index((light + glow + 2) * (LIGHTS / 4.0), LIGHTS - 1)];
  }

  private static int index(double place, int last) {
    return place > 0 ? place < last ? (int) place : last : 0;
  }
}
