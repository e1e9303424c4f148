package solitonlab.tank.live;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import solitonlab.grid.Axis;
import solitonlab.grid.Domain;
import solitonlab.grid.Ends;
import solitonlab.grid.Profile;
import solitonlab.tank.scheme.WaterMeter;
import solitonlab.tank.setup.Inlet;
import solitonlab.tank.setup.OpenEnd;
import solitonlab.tank.setup.StillWater;
import solitonlab.tank.setup.Survey;
import solitonlab.tank.setup.Tank;
import solitonlab.text.InputException;
import solitonlab.water.PaddleSignal;

/** The water that a changed tank goes on with, at the nodes of its mesh. */
final class NewWater {
  /** In depths: beyond the old mesh, what its end had fades out over this distance. */
  private static final double FADING = 3;

  /**
   * A node's new bed is LAND above the still level. Below that level it is WET if it had water, DUG
   * if it was land, and a HOLLOW if it was already below the level and dry.
   */
  private enum Ground {
    LAND,
    DUG,
    WET,
    HOLLOW
  }

  final double[] depth;
  final double[] discharge;
  final double[] foam;

  private final Survey survey;
  private final Tank tank;
  private final double time;
  private final double[] x;
  private final double[] bed;

  NewWater(Survey survey, Axis axis, double time) {
    this.survey = survey;
    this.time = time;
    tank = survey.tank();
    x = axis.nodesToFarEnd();
    bed = bedAt(survey, x, time);
    depth = new double[x.length];
    discharge = new double[x.length];
    foam = new double[x.length];
  }

  /** Throws an {@link InputException} where the bed is no number. */
  static double[] bedAt(Survey survey, double[] places, double time) {
    double[] bed = survey.features().placesOf(places);
    for (int i = 0; i < bed.length; i++) {
      bed[i] = survey.tank().bed().finiteAt(bed[i], time) - survey.features().drop(places[i]);
    }
    return bed;
  }

  /**
   * The surface stays where it was, and land that is dug below the still level fills to it. Water
   * on land sinks with its bed as far as that level, or a film would become a tower. A new level of
   * the set-up lifts the sea with its waves.
   */
  void takeFrom(OldWater old, double oldLevel) {
    IntToDoubleFunction rise = riseFrom(oldLevel);
    Ground[] grounds = new Ground[x.length];
    for (int i = 0; i < x.length; i++) {
      double place = old.nearest(x[i]);
      OldWater.Column was = old.at(place);
      double still = was.level() - tank.pressureAt(x[i], time);
      double sunk = Math.max(0, Math.max(was.bed(), still) - Math.max(bed[i], still));
      grounds[i] = groundOf(was, bed[i], still);
      if (was.depth() > 0) {
        depth[i] = Math.max(0, was.depth() + (was.bed() - bed[i]) - sunk);
      } else {
        depth[i] = grounds[i] == Ground.DUG ? still - bed[i] : 0;
      }
      double gained = rise.applyAsDouble(i);
      depth[i] = Math.max(0, depth[i] + gained);
      grounds[i] = gained > 0 ? Ground.WET : grounds[i];
      // Deeper water keeps its discharge and shallower its speed, so that neither gains energy.
      discharge[i] = was.velocity() * Math.min(depth[i], was.depth());
      foam[i] = was.foam();
      if (place != x[i]) {
        OpenEnd end = survey.beyond(x[i] < place);
        double rest = Math.max(0, end.restHead(x[i], time) - tank.pressureAt(x[i], time) - bed[i]);
        double current = end.depth() * end.velocity(time);
        depth[i] = rest + fading(x[i] - place) * (depth[i] - rest);
        discharge[i] = current + fading(x[i] - place) * (discharge[i] - current);
      }
    }
    keepHollowsDry(grounds);
    if (tank.side().isPeriodic()) {
      join(depth);
      join(discharge);
    }
  }

  /** By node: how much deeper the still water is than at another level. */
  private IntToDoubleFunction riseFrom(double oldLevel) {
    if (oldLevel == tank.level()) {
      return node -> 0;
    }
    StillWater was = new StillWater(oldLevel, tank::bedAtStart, tank.side(), tank.paddle() != null);
    return node ->
        Math.max(0, tank.still().at(x[node]) - bed[node])
            - Math.max(0, was.at(x[node]) - bed[node]);
  }

  private Ground groundOf(OldWater.Column was, double floor, double still) {
    double dry = WaterMeter.dryDepth(survey);
    if (floor >= still) {
      return Ground.LAND;
    }
    return was.depth() > dry ? Ground.WET : was.bed() >= still - dry ? Ground.DUG : Ground.HOLLOW;
  }

  /** A dry hollow that is dug deeper or wider stays dry, unless it now meets water. */
  private void keepHollowsDry(Ground[] grounds) {
    for (int from = 0; from < x.length; from++) {
      int to = from;
      while (to < x.length && grounds[to] != Ground.LAND) {
        to++;
      }
      List<Ground> basin = Arrays.asList(grounds).subList(from, to);
      if (basin.contains(Ground.HOLLOW) && !basin.contains(Ground.WET)) {
        Arrays.fill(depth, from, to, 0);
        Arrays.fill(discharge, from, to, 0);
      }
      from = to;
    }
  }

  /** Ends that have just been joined become one node, with the mean of the two. */
  private static void join(double[] values) {
    values[0] += (values[values.length - 1] - values[0]) / 2;
    values[values.length - 1] = values[0];
  }

  /**
   * Still water, as far as it reaches from where the set-up has some. An open end sets its level.
   */
  void calm() {
    Ends ends = tank.side().ends();
    boolean leftOpen = ends.left() == Ends.End.OPEN;
    double still =
        leftOpen || ends.right() == Ends.End.OPEN
            ? survey.beyond(leftOpen).restHead(survey.beyond(leftOpen).x(), time)
            : survey.restHead(time);
    for (int direction = -1; direction <= 1; direction += 2) {
      boolean reached = false;
      for (int i = direction > 0 ? 0 : x.length - 1; i >= 0 && i < x.length; i += direction) {
        double surface = still - tank.pressureAt(x[i], time);
        reached = bed[i] < surface && (reached || tank.depthAtStart(tank.side().inside(x[i])) > 0);
        depth[i] = reached ? surface - bed[i] : depth[i];
      }
    }
  }

  /**
   * Puts the paddle's new wave on its way through the inlet, in place of the old one. It then
   * reaches the tank at once, and without a jolt.
   */
  void sendIn(PaddleSignal signal, Inlet inlet, DoubleUnaryOperator oldHeight, double oldSpeed) {
    double end = tank.side().from();
    double speed = survey.paddleSpeed();
    // Two speeds would leave a step in the discharge at the end itself.
    double step = (speed - oldSpeed) * inlet.wave(signal::at, end, time, speed);
    for (int i = 0; x[i] < end; i++) {
      double before = oldHeight.applyAsDouble(x[i]);
      double after = inlet.wave(signal::at, x[i], time, speed);
      if (depth[i] > 0) {
        depth[i] = Math.max(0, depth[i] + after - before);
        discharge[i] += speed * after - oldSpeed * before - fading(x[i] - end) * step;
      }
    }
  }

  /**
   * A solitary wave that travels rightwards. It fades out where the water is shallower than it is
   * tall.
   */
  void addWave(double height, double place) {
    double still = stillDepth(survey, place, time);
    if (!(still > 0 && height > 0)) {
      return;
    }
    Domain domain = new Domain(tank.side(), null);
    Profile surface = tank.physics().solitaryWave(height, still, 1).placed(domain, place, 0, time);
    Profile flow = tank.physics().solitaryFlow(height, still, 1).placed(domain, place, 0, time);
    for (int i = 0; i < x.length; i++) {
      if (depth[i] > 0) {
        double share = Math.min(1, depth[i] / height);
        double velocity = discharge[i] / depth[i] + share * flow.at(x[i], 0, time);
        depth[i] += share * surface.at(x[i], 0, time);
        discharge[i] = depth[i] * velocity;
      }
    }
  }

  /** Below 0 on land. */
  static double stillDepth(Survey survey, double place, double time) {
    return survey.restLevel() - survey.tank().bed().at(survey.tank().side().inside(place), time);
  }

  double fading(double distance) {
    double away = distance / (FADING * survey.depth());
    return Math.exp(-away * away);
  }
}
