package solitonlab.ui.plot;

/** Colours as 0xAARRGGBB. */
public final class Colors {
  private Colors() {}

  public static int withOpacity(int color, double opacity) {
    return ((int) (255 * opacity + 0.5) << 24) | (color & 0xffffff);
  }

  public static double opacity(int color) {
    return (color >>> 24) / 255.0;
  }

  /** The colour that lies the given share of the way from one to the other. */
  public static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int start = (from >>> shift) & 255;
      int end = (to >>> shift) & 255;
      mixed |= (int) (start + share * (end - start) + 0.5) << shift;
    }
    return mixed;
  }

  /** The opaque colour under a light of this brightness; 1 leaves it as it is. Shade is bluish. */
  static int lit(int color, double brightness) {
    int factor = (int) (256 * brightness);
    int red = Math.min(255, (((color >> 16) & 255) * factor) >> 8);
    int green = Math.min(255, (((color >> 8) & 255) * (7 * factor + 256)) >> 11);
    int blue = Math.min(255, ((color & 255) * (factor + 256)) >> 9);
    return 0xff000000 | (red << 16) | (green << 8) | blue;
  }

  /** The colour as #rrggbb, without its opacity. */
  static String hex(int color) {
    return "#" + Integer.toHexString(0x1000000 | (color & 0xffffff)).substring(1);
  }

  static String css(int color) {
    int red = (color >> 16) & 255;
    int green = (color >> 8) & 255;
    return "rgba(" + red + "," + green + "," + (color & 255) + "," + opacity(color) + ")";
  }
}
