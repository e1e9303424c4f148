package solitonlab.ui.plot;

import java.util.Arrays;

/** A picture made of pixels, top row first. It starts transparent. */
public final class Raster {
  private final int width;
  private final int height;
  private final int[] pixels;
  private boolean changed = true;

  public Raster(int width, int height) {
    this.width = width;
    this.height = height;
    this.pixels = new int[width * height];
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public void set(int column, int row, int color) {
    pixels[row * width + column] = swapRedAndBlue(color);
    changed = true;
  }

  public void clear() {
    Arrays.fill(pixels, 0);
    changed = true;
  }

  public int get(int column, int row) {
    return swapRedAndBlue(pixels[row * width + column]);
  }

  /** The pixels in a canvas's own order of bytes. */
  int[] pixels() {
    return pixels;
  }

  /** Whether a pixel was set since this was last asked. */
  boolean takeChange() {
    boolean wasChanged = changed;
    changed = false;
    return wasChanged;
  }

  private static int swapRedAndBlue(int color) {
    return (color & 0xff00ff00) | ((color >> 16) & 255) | ((color & 255) << 16);
  }
}
