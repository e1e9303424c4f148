package solitonlab.basin.scheme;

import java.util.ArrayList;
import java.util.List;
import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.BasinSurvey;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.water.Paddle;
import solitonlab.water.PaddleSignal;

/**
 * The paddle: water that flows into and out of the hidden cells just beyond the left side. Half of
 * its wave enters the basin, and the layer takes the other half with all that comes back.
 */
final class PaddleInflow {
  /** Depths within this ratio share a filter. */
  private static final double DEPTH_STEP = 1.06;

  private final BasinFlow flow;
  private final PaddleSignal signal;
  private final double tallest;
  private final int[] cells;
  private final double[] depths;
  private final int[] filterOfCell;
  private final List<PaddleFilter> filters = new ArrayList<>();
  private final double[] filtered;

  PaddleInflow(BasinFlow flow, BasinSurvey survey, double[] row) {
    this.flow = flow;
    Basin basin = survey.basin();
    signal = new PaddleSignal(basin.paddle(), survey.paddle().frequency(), row);
    tallest = Paddle.TALLEST * survey.depth();
    BasinMesh mesh = flow.mesh;
    int column = mesh.x.first() - 1 - mesh.x.inlet();
    cells =
        mesh.cellsWhere(
            k ->
                k % mesh.stride == column
                    && !mesh.solid[k]
                    && stillDepth(basin, k) > flow.scales.thin());
    depths = new double[cells.length];
    filterOfCell = new int[cells.length];
    double filterDepth = 0;
    for (int i = 0; i < cells.length; i++) {
      int k = cells[i];
      depths[i] = stillDepth(basin, k);
      if (depths[i] > DEPTH_STEP * filterDepth || DEPTH_STEP * depths[i] < filterDepth) {
        filterDepth = depths[i];
        double current =
            FarSea.value(basin, basin.velocityX(), true, mesh.centreX(k), mesh.centreY(k));
        filters.add(new PaddleFilter(flow.physics, filterDepth, current, mesh.x));
      }
      filterOfCell[i] = filters.size() - 1;
    }
    filtered = new double[filters.size()];
  }

  /** Sets the source of its cells. Throws an {@link InputException} if the formula fails. */
  void pour(double time) {
    if (cells.length == 0 || signal.restsFrom(time)) {
      return;
    }
    double height = signal.at(time);
    if (!(Math.abs(height) <= tallest)) {
      String when = Numbers.significant(time, 4);
      throw new InputException(
          "paddle",
          Double.isFinite(height)
              ? Message.of(
                  "tank.paddleTall", Numbers.significant(height, 3), when, "" + Paddle.TALLEST)
              : Message.of("setup.notReal", "t = " + when));
    }
    for (int i = 0; i < filtered.length; i++) {
      filtered[i] = Math.max(-4 * tallest, Math.min(4 * tallest, filters.get(i).at(signal, time)));
    }
    for (int i = 0; i < cells.length; i++) {
      // The velocity jumps at a source.
      flow.sharp[cells[i]] = true;
      flow.sharp[cells[i] + 1] = true;
      double still = depths[i];
      double speed = Math.sqrt(flow.physics.gravity() * still);
      // Towards a shore the wave is lower, as one that had broken would be.
      double share = Math.abs(height) > still ? still / Math.abs(height) : 1;
      double depth = still + share * height;
      double steepening =
          depth * flow.physics.simpleWaveVelocity(Math.max(0, depth), still)
              - speed * share * height;
      flow.source[cells[i]] =
          (speed * share * filtered[filterOfCell[i]] + 2 * steepening) * flow.x.perWidth;
    }
  }

  private double stillDepth(Basin basin, int cell) {
    BasinMesh mesh = flow.mesh;
    return mesh.still[cell]
        - mesh.bed[cell]
        + FarSea.value(basin, basin.wave(), true, mesh.centreX(cell), mesh.centreY(cell));
  }
}
