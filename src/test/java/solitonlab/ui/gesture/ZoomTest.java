package solitonlab.ui.gesture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import solitonlab.numerics.Interval;

class ZoomTest {
  private static final Interval SIDE = new Interval(-10, 10);

  @Test
  void thePlaceUnderThePointerStaysThere() {
    assertEquals(new Interval(-2.5, 7.5), Zoom.moved(SIDE, SIDE, 0.75, 0.75, 2));
  }

  @Test
  void panningStopsAtTheEdge() {
    assertEquals(new Interval(-10, -6), Zoom.moved(new Interval(-9, -5), SIDE, 0, 1, 1));
  }

  @Test
  void zoomHasLimitsBothWays() {
    assertEquals(SIDE, Zoom.moved(new Interval(0, 4), SIDE, 0.5, 0.5, 0.01));
    assertEquals(0.02, Zoom.moved(SIDE, SIDE, 0.5, 0.5, 1e9).length(), 1e-12);
  }

  @Test
  void linksGetShortNumbers() {
    assertEquals("0.3", Rounding.written(0.31, 0.1));
    assertEquals("0", Rounding.written(-0.01, 0.1));
    assertEquals("-1234.55", Rounding.written(-1234.56, 0.05));
  }
}
