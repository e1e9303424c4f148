package solitonlab.ui.kdv;

import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.HeightField;
import solitonlab.ui.scene.Scene;

/** Samples a two-dimensional frame over the shown part of the domain. */
public final class PlaneSheet {
  /** The most samples of a whole side from which a zoomed sheet is interpolated. */
  private static final int MOST_SAMPLES = 384;

  private PlaneSheet() {}

  public static HeightField of(Scene scene, int columns, int rows) {
    Frame frame = scene.frame();
    Side sideX = scene.problem().domain().x();
    int countX = samples(columns, sideX, scene.shownX());
    int countY = samples(rows, scene.sideY(), scene.shownY());
    double[] samples = frame.grid().sample(frame.fields()[scene.field()], countX, countY);
    double[] across = indices(scene.places(columns), scene.shift(frame.time()), sideX, countX);
    double[] up = indices(HeightField.places(scene.shownY(), rows), 0, scene.sideY(), countY);
    HeightField sheet = new HeightField(columns, rows);
    double[] row = new double[columns];
    for (double place : up) {
      int below = scene.sideY().index((int) place, countY) * countX;
      int above = scene.sideY().index((int) place + 1, countY) * countX;
      double rise = place - (int) place;
      for (int i = 0; i < columns; i++) {
        int left = sideX.index((int) across[i], countX);
        int right = sideX.index(left + 1, countX);
        double share = across[i] - (int) across[i];
        double lower = samples[below + left] * (1 - share) + samples[below + right] * share;
        double upper = samples[above + left] * (1 - share) + samples[above + right] * share;
        row[i] = lower + rise * (upper - lower);
      }
      sheet.add(row);
    }
    return sheet;
  }

  private static int samples(int shownCount, Side side, Interval shown) {
    return (int) Math.min(MOST_SAMPLES, (shownCount - 1) * side.length() / shown.length() + 0.5);
  }

  /** The places as fractional indices among even samples of the side. */
  private static double[] indices(double[] places, double shift, Side side, int count) {
    double[] indices = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      indices[i] =
          Math.max(0, side.inside(places[i] + shift) - side.from()) / side.length() * count;
    }
    return indices;
  }
}
