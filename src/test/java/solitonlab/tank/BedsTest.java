package solitonlab.tank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.grid.Curve;
import solitonlab.model.Water;
import solitonlab.numerics.Interval;

/** Steps, shelves, dikes and beds that move, at scales unlike those of the presets. */
class BedsTest {
  private static double crest(double[] heights) {
    return Interval.spanning(heights).to();
  }

  /** Lamb: with r = √(d₂/d₁), the share 2 / (1 + r) goes on, and (1 - r) / (1 + r) returns. */
  @ParameterizedTest
  @CsvSource({"1,0.1", "0.01,1", "3000,60"})
  void aStepOfAnyHeightSplitsALongWave(double before, double after) {
    String link =
        "model=shallow&p.a=%s&p.b=%s&p.r=sqrt(b/a)&bottom=if(x<0,-a,-b)&vel0=right"
            + "&eta0=0.002min(a,b)exp(-(x+10)^2/4)&x=-30:20r&t=0:22/sqrt(9.81a)";
    TankRun run = new TankRun(link.formatted(before, after));
    double ratio = Math.sqrt(after / before);
    double height = 0.002 * Math.min(before, after);
    Curve surface = run.readout().curve(run.last, TankFields.SURFACE, 0);
    assertEquals(1, surface.value(12 * ratio) / height / (2 / (1 + ratio)), 0.015);
    assertEquals(1, surface.value(-12) / height / ((1 - ratio) / (1 + ratio)), 0.015);
  }

  @Test
  void aSolitaryWaveOnAShelfKnowsNothingOfTheOcean() {
    TankRun run =
        new TankRun(
            "model=sgn&bottom=polyline(-2000,-1000,0,-10)&eta0=soliton(2,300)&x=-2500:2000&t=0:100");
    double travelled = 300 + 100 * Math.sqrt(9.81 * 12);
    assertEquals(0, run.surfaceError(x -> Theory.solitary(2, 10, x - travelled)), 0.01);
  }

  /**
   * Synolakis' law for a solitary wave that does not break on the slope s: R = 2.831 a (a/d)^¼ /
   * √s.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1, 4000})
  void aLowWaveRunsUpAsHighFromAnyDepth(double depth) {
    String link =
        "model=shallow&p.d=%s&bottom=max(-d,x/400-d)&eta0=soliton(0.0002d,-500d)"
            + "&x=-1100d:402d&left=open&t=0:1400sqrt(d/9.81)";
    double expected = 2.831 * 20 * Math.pow(0.0002, 1.25) * depth;
    assertEquals(1, new TankRun(link.formatted(depth)).runup() / expected, 0.06);
  }

  /** Each mode has η = G ∫ cos ω(t - τ) db(τ), with G = (1 - k²/6) / (1 + k²/3) and g = d = 1. */
  @ParameterizedTest
  @ValueSource(strings = {"(1-exp(-2t))", "min(t,1)", "(t>1)", "(t>0)", "sqrt(t)"})
  void aBedStartsFromRestAndMayChangeItsSpeedAtOnce(String motion) {
    TankRun run =
        new TankRun("model=sgn&gravity=1&bottom=-1+1e-4cos(x)%s&x=0:2pi&t=0:5".formatted(motion));
    DoubleUnaryOperator lift =
        t -> (Water.in(run.setup.problem().model()).bed().at(0, 0, t) + 1) * 5 / 8;
    double sum = 0;
    for (int i = 0; i < 5000; i++) {
      double rise = lift.applyAsDouble((i + 1) / 1000.0) - lift.applyAsDouble(i / 1000.0);
      sum += rise * Math.cos(Math.sqrt(0.75) * (5 - (i + 0.5) / 1000));
    }
    assertEquals(sum, run.surface()[0], 0.01 * 1e-4);
  }

  /** Linear theory doubles a long wave at a wall, and none of it passes. */
  @ParameterizedTest
  @ValueSource(strings = {"-5+7(abs(x-8000)<1)", "polyline(7999,-5,8000,2,8001,-5)"})
  void aNarrowDikeInALongTankHoldsOnFewNodes(String bed) {
    TankRun run =
        new TankRun(
            "model=shallow&eta0=0.1exp(-((x-5000)/500)^2)&vel0=right&x=0:10000&t=0:700&bottom="
                + bed,
            9000);
    assertEquals(0.2, run.runup(), 0.004);
    assertEquals(0, crest(run.gauges[0]), 1e-4);
    assertTrue(run.last.grid().size() < 3000, run.last.grid().size() + " nodes");
  }
}
