package solitonlab.basin.hand;

import solitonlab.basin.mesh.BasinMesh;
import solitonlab.model.Touch;

/** A stone's splash: a crater, and round it the water that was in it. */
public final class Stone {
  /** The deepest crater, as a share of the water in each cell. */
  private static final double DEEPEST = 0.35;

  /** The rim's radius, in the crater's. */
  private static final double RIM = 1.5;

  private Stone() {}

  /** Changes the depths but not their sum, and returns how deep the crater is. */
  public static double drop(Touch stone, double radius, BasinMesh mesh, double[] depth) {
    double[] numbers = stone.numbers();
    double[] crater = new double[mesh.size];
    double[] rim = new double[mesh.size];
    // The rim fills a share of 1 / RIM² of the crater again.
    double height = Math.abs(numbers[0]) / (1 - 1 / (RIM * RIM));
    Fingertip.addBell(mesh, numbers[1], numbers[2], radius, 1, crater);
    Fingertip.addBell(mesh, numbers[1], numbers[2], RIM * radius, 1, rim);
    double taken = 0;
    double room = 0;
    for (int k = 0; k < depth.length; k++) {
      double most = Math.min(height, DEEPEST * depth[k]);
      crater[k] *= most;
      rim[k] *= most;
      taken += crater[k];
      room += rim[k];
    }
    double deepest = 0;
    for (int k = 0; k < depth.length && room > 0; k++) {
      double fall = crater[k] - rim[k] * taken / room;
      depth[k] -= fall;
      deepest = Math.max(deepest, fall);
    }
    return deepest;
  }
}
