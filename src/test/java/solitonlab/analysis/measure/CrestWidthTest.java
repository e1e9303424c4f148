package solitonlab.analysis.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.model.Frame;
import solitonlab.scenario.link.Link;

class CrestWidthTest {
  /** 2 sech²(x) falls to half at ±arccosh √2, also across the seam. */
  @ParameterizedTest
  @ValueSource(strings = {"0", "9.8"})
  void aSolitonHasItsExactWidth(String place) {
    Frame frame = Link.setup("x=-10:10&u0=soliton(2," + place + ")").simulation().frame();
    assertEquals(
        2 * Math.log(1 + Math.sqrt(2)),
        CrestWidth.of(frame, 0, Crests.of(frame, 0).get(0)).length(),
        1e-3);
  }
}
