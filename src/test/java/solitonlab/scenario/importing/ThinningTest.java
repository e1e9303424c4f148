package solitonlab.scenario.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Polyline;

class ThinningTest {
  private static Points sampled(double length, int count, DoubleUnaryOperator height) {
    double[] x = new Interval(0, length).evenPlaces(count);
    return new Points(x, Arrays.stream(x).map(height).toArray());
  }

  private static double at(Points points, double x) {
    return Polyline.interpolate(points.x(), points.u(), x);
  }

  @Test
  void aReefAndAShoreOutweighTheHillsOfTheDeep() {
    Random random = new Random(1);
    DoubleUnaryOperator coast =
        x -> (x - 299_000) / 300 + 14 * Math.exp(-Math.pow((x - 294_500) / 100, 2));
    Points bed =
        sampled(
            300_000,
            60_000,
            x ->
                x < 280_000
                    ? -4000 + 300 * Math.sin(x / 900) + 40 * random.nextGaussian()
                    : coast.applyAsDouble(x));
    Points kept = Thinning.ofBed(bed, 100);
    assertEquals(100, kept.size());
    assertEquals(-1, at(kept, 294_500), 0.2);
    assertEquals(0, at(kept, 299_000), 1e-9);
    assertEquals(-10, at(kept, 296_000), 1);
  }

  @Test
  void aMarshStaysWithinTheLimit() {
    assertEquals(100, Thinning.ofBed(sampled(1000, 5000, Math::sin), 100).size());
  }

  @Test
  void smallWavesKeepTheirCrestsBesideLargeOnes() {
    Points record =
        sampled(600, 120_000, t -> (t < 400 ? 1 : 0.01) * Math.sin(2 * Math.PI * t / 2));
    Points kept = Thinning.ofRecord(record, 1500);
    assertTrue(kept.size() <= 1500);
    for (int wave = 0; wave < 300; wave++) {
      assertEquals(at(record, 2 * wave + 0.5), at(kept, 2 * wave + 0.5), 1e-4);
    }
  }
}
