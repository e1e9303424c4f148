package solitonlab.ui.plot;

/** Reads a raster's pixels back, which only tests need to do. */
public final class Pixels {
  private Pixels() {}

  /** The colour as 0xAARRGGBB. A raster keeps 0xAABBGGRR, as a canvas does. */
  public static int at(Raster raster, int column, int row) {
    return Integer.rotateRight(
        Integer.reverseBytes(raster.pixels()[row * raster.width() + column]), 8);
  }
}
