package solitonlab.scenario.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;

class DataProfileTest {
  private static final Side PERIOD = Side.periodic(new Interval(-10, 10));

  /** The initial condition as whoever opens the link gets it. */
  private static Profile reopened(Scenario scenario, int field) {
    Setup setup = Setup.of(Link.read(Link.write(scenario)).accepted());
    return setup.problem().fields().get(field).initial();
  }

  private static double[] table(int count, IntToDoubleFunction value) {
    double[] values = new double[count];
    Arrays.setAll(values, value);
    return values;
  }

  private static double wave(double x) {
    return Math.exp(2 * Math.sin(Math.PI * x / 10));
  }

  private static double[] unevenPlaces(int count) {
    return table(count, i -> -10 + 20 * (i + 0.3 * Math.sin(i) * Math.sin(i)) / count);
  }

  private static Profile imported(double[] x, DoubleUnaryOperator shape) {
    double[] u = table(x.length, i -> shape.applyAsDouble(x[i]));
    return reopened(DataProfile.imported(Scenario.DEFAULT, x, u, PERIOD), 0);
  }

  private static double largestError(Profile profile, DoubleUnaryOperator shape) {
    double error = 0;
    for (double x = -10; x < 10; x += 0.0137) {
      error = Math.max(error, Math.abs(profile.at(x, 0, 0) - shape.applyAsDouble(x)));
    }
    return error;
  }

  @Test
  void theWildestDrawingKeepsTheLinkShort() {
    Random random = new Random(1);
    double[] scribble = table(256, i -> i / 8 % 2 == 0 ? 9 * random.nextDouble() : -9);
    assertTrue(Link.write(DataProfile.drawn(Scenario.DEFAULT, scribble, PERIOD)).length() < 1400);
  }

  @Test
  void aDrawingLosesItsJitterAndItsJumpAtTheSeam() {
    double[] ramp = table(500, i -> i / 500.0 + (i % 2 == 0 ? 0.05 : -0.05));
    Profile drawn = reopened(DataProfile.drawn(Scenario.DEFAULT, ramp, PERIOD), 0);
    for (double x = -8; x < 8; x += 0.1) {
      assertEquals((x + 10) / 20, drawn.at(x, 0, 0), 1e-5);
    }
    assertEquals(drawn.at(-10, 0, 0), drawn.at(10 - 1e-6, 0, 0), 1e-5);
  }

  @Test
  void importedPointsComeBackBitForBit() {
    double[] x = unevenPlaces(2500);
    Profile profile = imported(x, DataProfileTest::wave);
    for (double place : x) {
      assertEquals(wave(place), profile.at(place, 0, 0));
    }
  }

  @Test
  void smoothDataAreInterpolatedToFourthOrder() {
    double coarse =
        largestError(imported(unevenPlaces(200), DataProfileTest::wave), DataProfileTest::wave);
    double fine =
        largestError(imported(unevenPlaces(400), DataProfileTest::wave), DataProfileTest::wave);
    assertTrue(coarse / fine > 11, coarse + " then " + fine);
  }

  @Test
  void aJumpAndALongGapDoNotOvershoot() {
    Profile profile = imported(table(40, i -> i / 10.0), x -> x < 2 ? 0 : 1);
    assertEquals(0.5, largestError(profile, x -> 0.5), 1e-15);
  }

  @Test
  void aVeryLongFileIsThinnedToFitTheLink() {
    Profile profile = imported(unevenPlaces(200_000), DataProfileTest::wave);
    assertEquals(0, largestError(profile, DataProfileTest::wave), 1e-7);
  }

  @Test
  void bothFieldsOfAFrameBecomeTheInitialCondition() {
    Axis axis = Axis.elements(PERIOD, 40, 5);
    double[] u = table(axis.size(), i -> wave(axis.node(i)));
    double[] v = table(axis.size(), i -> wave(-axis.node(i)));
    Frame frame = new Frame(1, 9, new Grid(axis, null), new double[][] {u, v});
    Scenario restarted = DataProfile.ofFrame(Link.read("exact=1&exactv=2").scenario(), frame);
    assertFalse(restarted.has("exact") || restarted.has("exactv"));
    assertEquals(0, largestError(reopened(restarted, 0), DataProfileTest::wave), 1e-7);
    assertEquals(0, largestError(reopened(restarted, 1), x -> wave(-x)), 1e-7);
  }

  @Test
  void aLargePlaneFrameFitsTheLink() {
    Axis x = Axis.elements(PERIOD, 96, 3);
    Axis y = Axis.elements(Side.periodic(new Interval(0, 20)), 64, 3);
    double[] u =
        table(
            x.size() * y.size(), i -> wave(x.node(i % x.size())) * wave(2 * y.node(i / x.size())));
    Frame frame = new Frame(1, 9, new Grid(x, y), new double[][] {u});
    Profile profile = reopened(DataProfile.ofFrame(Scenario.DEFAULT.with("y", "0:20"), frame), 0);
    for (double s = -10; s < 10; s += 0.37) {
      assertEquals(wave(s) * wave(2 * (7 - s / 2)), profile.at(s, 7 - s / 2, 0), 2e-4);
    }
  }
}
