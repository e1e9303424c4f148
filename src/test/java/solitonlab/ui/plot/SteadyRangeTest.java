package solitonlab.ui.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import solitonlab.numerics.Interval;

class SteadyRangeTest {
  private final SteadyRange range = new SteadyRange();

  @Test
  void standsStillWhileTheDataWobble() {
    range.fit(new Interval(0, 2));
    Interval first = range.shown();
    for (double height : new double[] {2.2, 1.5, 2.1}) {
      range.fit(new Interval(-0.01, height));
      assertFalse(range.glide(16));
    }
    assertEquals(first, range.shown());
  }

  @Test
  void glidesToHoldDataThatHaveGrown() {
    range.fit(new Interval(0, 2));
    range.fit(new Interval(0, 8));
    assertTrue(range.glide(16));
    assertTrue(range.shown().to() < 4);
    range.glide(2000);
    assertTrue(range.shown().to() > 8 && range.shown().from() < 0);
    assertFalse(range.glide(16));
  }

  @Test
  void ignoresDataThatAreNoNumbers() {
    range.fit(new Interval(0, 2));
    range.fit(new Interval(Double.NaN, Double.NaN));
    range.fit(new Interval(0, Double.POSITIVE_INFINITY));
    assertFalse(range.glide(16));
  }
}
