package solitonlab.tank.live;

import java.util.Arrays;
import solitonlab.grid.Axis;
import solitonlab.grid.Curve;
import solitonlab.grid.Side;
import solitonlab.model.State;
import solitonlab.numerics.Interval;
import solitonlab.tank.scheme.TankState;
import solitonlab.tank.scheme.WaterMeter;
import solitonlab.tank.setup.Survey;

/** The water of a state, to be read at the nodes of another mesh. */
final class OldWater {
  /**
   * The water at one place.
   *
   * @param bed as the old nodes hold it
   * @param depth 0 where it is dry
   * @param level the still level η + p of the nearest lake
   */
  record Column(double bed, double depth, double velocity, double foam, double level) {}

  /**
   * If the new zone is longer, only this share of the old one is read. Its far wall has disturbed
   * the rest.
   */
  private static final double SOUND_SHARE = 0.6;

  private final Axis axis;
  private final double[] x;
  private final double[] bed;
  private final double[] depth;
  private final double[] velocity;
  private final double[] foam;
  private final double[] levels;
  private final Interval read;
  private final boolean[] rough;
  private final Curve[] smooth;

  OldWater(Survey survey, State state, Axis next) {
    axis = state.grid().x();
    x = axis.nodesToFarEnd();
    bed = NewWater.bedAt(survey, x, state.time());
    depth = state.values()[TankState.DEPTH];
    foam = state.values()[TankState.FOAM];
    WaterMeter meter = new WaterMeter(survey, axis);
    velocity = new double[x.length];
    double[] surface = new double[x.length];
    double[] head = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      velocity[i] = meter.velocity(depth[i], state.values()[TankState.DISCHARGE][i]);
      surface[i] = bed[i] + depth[i];
      head[i] = surface[i] + survey.tank().pressureAt(x[i], state.time());
    }
    levels = StillLevels.of(survey, state.time(), bed, depth, head);
    Side tank = survey.tank().side();
    Side whole = axis.side();
    read =
        new Interval(
            next.side().from() < whole.from()
                ? tank.from() + SOUND_SHARE * (whole.from() - tank.from())
                : whole.from(),
            next.side().to() > whole.to()
                ? tank.to() + SOUND_SHARE * (whole.to() - tank.to())
                : whole.to());
    rough = meter.roughCells(state.time(), depth, velocity);
    smooth = new Curve[] {curve(bed), curve(surface), curve(velocity)};
  }

  /** The nearest place at which it can be read. */
  double nearest(double place) {
    return read.nearest(place);
  }

  Column at(double place) {
    int found = Arrays.binarySearch(x, place);
    if (found >= 0) {
      return new Column(bed[found], depth[found], velocity[found], foam[found], levels[found]);
    }
    int left = Math.max(0, Math.min(x.length - 2, -found - 2));
    double share = (place - x[left]) / (x[left + 1] - x[left]);
    double level = levels[depth[left] > 0 ? left : left + 1];
    double foamy = between(foam, left, share);
    if (!rough[left / axis.degree()]) {
      double floor = smooth[0].value(place);
      return new Column(
          floor, Math.max(0, smooth[1].value(place) - floor), smooth[2].value(place), foamy, level);
    }
    double floor = between(bed, left, share);
    int wet = depth[left] > depth[left + 1] ? left : left + 1;
    int other = 2 * left + 1 - wet;
    if (depth[other] == 0 && bed[other] >= bed[wet] + depth[wet]) {
      // The water is level up to the shoreline.
      double water = depth[wet] > 0 ? Math.max(0, bed[wet] + depth[wet] - floor) : 0;
      return new Column(floor, water, velocity[wet], foamy, level);
    }
    return new Column(
        floor, between(depth, left, share), between(velocity, left, share), foamy, level);
  }

  private Curve curve(double[] values) {
    return axis.curve(Arrays.copyOf(values, axis.size()));
  }

  private static double between(double[] values, int left, double share) {
    return values[left] + share * (values[left + 1] - values[left]);
  }
}
