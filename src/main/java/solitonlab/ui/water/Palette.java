package solitonlab.ui.water;

import solitonlab.ui.plot.Theme;

/** The colours of water and its surroundings by day, and by night. */
public record Palette(
    int sky,
    int haze,
    int sun,
    int cloud,
    int shallows,
    int deep,
    int surface,
    int sand,
    int shade,
    int foam,
    int wall) {
  private static final Palette DAY =
      new Palette(
          0xff8ecdf5,
          0xfff0f9ff,
          0xffffd84d,
          0xe6ffffff,
          0xff35b1e4,
          0xff0a55a0,
          0xff0869b0,
          0xfff0d496,
          0xffc49a55,
          0xffffffff,
          0xff6d7a89);
  private static final Palette NIGHT =
      new Palette(
          0xff0d1730,
          0xff2c4670,
          0xfff3f0d8,
          0x38c8d8f0,
          0xff2a93cf,
          0xff0a3a72,
          0xff9fdcff,
          0xffb89c66,
          0xff6e5632,
          0xfff2faff,
          0xff98a6b8);

  public static Palette of(Theme theme) {
    return theme.dark() ? NIGHT : DAY;
  }
}
