package solitonlab.ui.plot;

import solitonlab.numerics.Interval;

/**
 * Colours for a range of values. Lightness runs one way from zero, and the two signs are blue and
 * orange, so the map reads in grey and under every common kind of colour blindness.
 */
public final class ColorMap {
  private static final int SHADES = 512;
  private static final int[] RISE_ON_LIGHT = {
    0xffeef5fb, 0xff9fdde0, 0xff45b0d6, 0xff1b78cc, 0xff2f44ab, 0xff2c1260
  };
  private static final int[] FALL_ON_LIGHT = {
    0xffeef5fb, 0xfffbd9a5, 0xfff3a14e, 0xffd46a14, 0xff9c3f0b, 0xff5c2208
  };
  private static final int[] RISE_ON_DARK = {
    0xff18264a, 0xff1c56a3, 0xff238fd0, 0xff4ec5d8, 0xffa9ebd2, 0xfffffbd0
  };
  private static final int[] FALL_ON_DARK = {
    0xff18264a, 0xff6b3345, 0xffad4a32, 0xffe07628, 0xfff9a85a, 0xffffd6ab
  };

  private final Interval range;
  private final int[] shades = new int[SHADES];
  private final double lowest;
  private final double shadesPerUnit;

  public ColorMap(Interval range, boolean dark) {
    this(range, dark, 1);
  }

  /** A power under 1 gives more of the colours to small values. */
  public ColorMap(Interval range, boolean dark, double power) {
    this.range = range;
    lowest = range.from();
    shadesPerUnit = (SHADES - 1) / range.length();
    double neutral = range.nearest(0);
    double reach = Math.max(range.to() - neutral, neutral - range.from());
    int[] rise = dark ? RISE_ON_DARK : RISE_ON_LIGHT;
    int[] fall = dark ? FALL_ON_DARK : FALL_ON_LIGHT;
    for (int i = 0; i < SHADES; i++) {
      double signed = (lowest + i / shadesPerUnit - neutral) / reach;
      shades[i] = along(signed < 0 ? fall : rise, Math.pow(Math.abs(signed), power));
    }
  }

  public Interval range() {
    return range;
  }

  /** The colour of a value, or of the nearer end for one out of range. */
  public int color(double value) {
    double shade = (value - lowest) * shadesPerUnit + 0.5;
    return shades[shade > 0 ? (int) Math.min(SHADES - 1, shade) : 0];
  }

  /** The colour at a share of the way along evenly spaced ones. */
  public static int along(int[] stops, double share) {
    double place = share * (stops.length - 1);
    int stop = Math.min(stops.length - 2, (int) place);
    return Colors.mix(stops[stop], stops[stop + 1], place - stop);
  }
}
