package solitonlab.analysis.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;

class LineFitTest {
  /** Anscombe's first set, whose line is 3 + x/2. */
  @Test
  void meetsATextbookLine() {
    LineFit line =
        LineFit.through(
            new double[] {10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5},
            new double[] {8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68});
    assertEquals(0.5, line.slope(), 1e-3);
    assertEquals(3, line.intercept(), 1e-3);
  }

  @Test
  void theSameWaveMeasuredTwiceFixesNoLine() {
    assertNull(LineFit.through(new double[] {2, 2.0001}, new double[] {4, 4.001}));
  }
}
