package solitonlab.tank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.Sweep;
import solitonlab.model.Frame;
import solitonlab.model.Invariants;
import solitonlab.numerics.Interval;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;

/** Closed tanks with cliffs, islands and dry parts. -Dtank.count=1000 runs more of them. */
class RandomTanksTest {
  private static final int LOOKS = 100;

  static IntStream seeds() {
    return IntStream.range(
        Integer.getInteger("tank.from", 0), Integer.getInteger("tank.count", Sweep.size(10, 30)));
  }

  /** The wave stands in a part of the tank that is at least half the greatest depth deep. */
  static String link(int seed) {
    Random random = new Random(0x9e3779b97f4a7c15L * (seed + 1));
    double depth = Math.pow(10, random.nextDouble(-1, 3));
    int points = random.nextInt(3, 9);
    double[] places = random.doubles(points, 0, 24).sorted().toArray();
    int pool = random.nextInt(points);
    StringBuilder corners = new StringBuilder();
    double local = 0;
    for (int i = 0; i < points; i++) {
      boolean cliff = i > 0 && i != pool && i != pool + 1 && random.nextInt(4) == 0;
      places[i] = cliff ? places[i - 1] + (random.nextBoolean() ? 0 : 0.02) : places[i];
      places[i] = i > 0 ? Math.max(places[i], places[i - 1]) : places[i];
      double height = i == pool ? -random.nextDouble(0.5, 1) : random.nextDouble(-1, 0.5);
      local = i == pool ? -height : local;
      corners.append(i == 0 ? "" : ",").append(places[i]).append("d,").append(height).append('d');
    }
    double height = local * random.nextDouble(0.05, 1.5);
    List<String> waves =
        List.of(
            "soliton(%sd,%sd)",
            "soliton(%sd,%sd,-1)", "%sd exp(-(x/d-%s)^2/2)", "%sd (|x/d-%s|<1.5)");
    return "model=%s&p.d=%s&bottom=polyline(%s)&eta0=%s&x=0:24d&t=0:12sqrt(d/9.81)&alpha=%s&friction=%s"
        .formatted(
            random.nextInt(5) == 0 ? "shallow" : "sgn",
            depth,
            corners,
            waves.get(random.nextInt(waves.size())).formatted(height, places[pool]),
            random.nextInt(3) == 0 ? 1.159 : 1,
            random.nextInt(3) == 0 ? 0.01 : 0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void finishesAndKeepsItsVolumeAndGainsNoEnergy(int seed) {
    String link = link(seed) + System.getProperty("tank.keys", "");

    Setup setup = Link.setup(link);
    Invariants invariants = setup.problem().model().invariants();
    Simulation run = setup.simulation();
    double[] start = invariants.values(run.frame());
    for (int look = 1; !run.finished(); look++) {
      while (!run.finished() && run.time() < run.horizon() * look / LOOKS) {
        run.step();
      }
      Frame frame = run.frame();
      double[] now = invariants.values(frame);
      assertTrue(Interval.spanning(frame.fields()[TankFields.DEPTH]).from() >= 0, link);
      assertEquals(1, now[0] / start[0], 1e-12, link);
      assertTrue(
          now[1] <= 1.02 * start[1],
          "energy × " + now[1] / start[1] + " at look " + look + " in " + link);
    }
  }
}
