package solitonlab.ui.basin.picture;

/** Patterns that look random, and are the same each time, so that a still picture is still. */
final class Grain {
  /** The side of the tile, a power of two. */
  static final int SIDE = 128;

  /** Soft blotches of some pixels, from 0 to 1, that repeat without a seam. */
  static final double[] TILE = new double[SIDE * SIDE];

  static {
    for (int wave = 0; wave < 24; wave++) {
      double turns = 9 + 22 * at(3 * wave + 1);
      double across = Math.floor(turns * Math.cos(2.4 * wave));
      double up = Math.floor(turns * Math.sin(2.4 * wave));
      for (int i = 0; i < TILE.length; i++) {
        int row = i / SIDE;
        double phase = (across * (i % SIDE) + up * row) / SIDE + at(3 * wave);
        TILE[i] += 0.5 / 24 + 0.06 * Math.sin(2 * Math.PI * phase);
      }
    }
  }

  private Grain() {}

  /** From 0 to 1, and unlike its neighbours. */
  static double at(int index) {
    int mixed = index * 0x9e3779b1;
    mixed = (mixed ^ (mixed >>> 15)) * 0x85ebca6b;
    return ((mixed ^ (mixed >>> 13)) & 0xffff) / 65_536.0;
  }
}
