package solitonlab.tank;

import org.jspecify.annotations.Nullable;
import solitonlab.grid.Axis;
import solitonlab.grid.Curve;
import solitonlab.grid.Grid;
import solitonlab.model.Frame;
import solitonlab.model.Readout;
import solitonlab.numerics.Vectors;

/**
 * Reads a tank's frames without overshoot at a shore or a bore, and with the bed as dry land's η.
 */
final class TankReadout implements Readout {
  private final TankModel model;
  private @Nullable Frame examined;
  private boolean[] rough = new boolean[0];

  TankReadout(TankModel model) {
    this.model = model;
  }

  @Override
  public double[] nodal(Frame frame, int field) {
    if (field != TankFields.SURFACE) {
      return frame.fields()[field];
    }
    double[] surface = new double[frame.grid().size()];
    Vectors.combine(
        surface, 1, frame.fields()[TankFields.DEPTH], 1, frame.fields()[TankFields.BED]);
    return surface;
  }

  @Override
  public Curve curve(Frame frame, int field, double y) {
    if (field != TankFields.SURFACE) {
      return plotted(frame, field, y);
    }
    double[] surface = nodal(frame, field);
    double[] depth = frame.fields()[TankFields.DEPTH];
    double[] bed = frame.fields()[TankFields.BED];
    return new SurfaceCurve(frame.grid().x(), roughCells(frame), surface) {
      /** Beside a dry node that stands above it, the water is level up to the shoreline. */
      @Override
      double between(int left, int right, double share) {
        int wet = depth[left] > depth[right] ? left : right;
        int dry = left + right - wet;
        return depth[dry] == 0 && bed[dry] >= surface[wet]
            ? Math.max(surface[wet], bed[left] + share * (bed[right] - bed[left]))
            : super.between(left, right, share);
      }
    };
  }

  @Override
  public Curve plotted(Frame frame, int field, double y) {
    return new SurfaceCurve(frame.grid().x(), roughCells(frame), frame.fields()[field]);
  }

  @Override
  public double[] sample(Frame frame, int field, int columns, int rows) {
    return curve(frame, field, 0).values(frame.grid().x().side().range().evenPlaces(columns));
  }

  @Override
  public double[] transfer(Frame frame, int field, Grid target) {
    return curve(frame, field, 0).values(target.x().nodes());
  }

  private boolean[] roughCells(Frame frame) {
    if (!frame.equals(examined)) {
      examined = frame;
      Axis axis = frame.grid().x();
      double[][] fields = frame.fields();
      rough =
          model
              .meter(axis)
              .roughCells(frame.time(), fields[TankFields.DEPTH], fields[TankFields.VELOCITY]);
    }
    return rough;
  }
}
