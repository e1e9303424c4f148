package solitonlab.ui.plot;

import java.util.Arrays;

/** A picture made of pixels, top row first. It starts transparent. */
public final class Raster {
  private final int width;
  private final int height;
  private final int[] pixels;

  /**
   * The rows that were set since takeChange was last called; none unless top is less than bottom.
   */
  private int changedTop;

  private int changedBottom;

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
    markChanged(row, row + 1);
  }

  /** Sets a row to as many colours as it is wide. */
  public void setRow(int row, int[] colors) {
    int[] target = pixels;
    for (int i = 0, at = row * width; i < colors.length; i++) {
      target[at++] = swapRedAndBlue(colors[i]);
    }
    markChanged(row, row + 1);
  }

  /** Colours a row by as many values as it is wide. */
  void setRow(int row, double[] values, int from, ColorMap colors) {
    for (int i = row * width, end = i + width, at = from; i < end; i++) {
      pixels[i] = swapRedAndBlue(colors.color(values[at++]));
    }
    markChanged(row, row + 1);
  }

  public void clear() {
    Arrays.fill(pixels, 0);
    markChanged(0, height);
  }

  /** The pixels in a canvas's own order of bytes. */
  int[] pixels() {
    return pixels;
  }

  /** The rows from top up to bottom. */
  record Band(int top, int bottom) {}

  /** The rows in which a pixel was set since this was last asked. */
  Band takeChange() {
    Band band = new Band(changedTop, changedBottom);
    changedTop = height;
    changedBottom = 0;
    return band;
  }

  private void markChanged(int top, int bottom) {
    changedTop = Math.min(changedTop, top);
    changedBottom = Math.max(changedBottom, bottom);
  }

  private static int swapRedAndBlue(int color) {
    return (color & 0xff00ff00) | ((color >> 16) & 255) | ((color & 255) << 16);
  }
}
