package solitonlab.ui.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ContoursTest {
  @Test
  void aConeHasCirclesOfTheRightLength() {
    int side = 101;
    HeightField sheet = new HeightField(side, side);
    for (int row = 0; row < side; row++) {
      double[] values = new double[side];
      for (int column = 0; column < side; column++) {
        values[column] = Math.min(45, Math.hypot(column - 50, row - 50));
      }
      sheet.add(values);
    }
    // With a spacing of 21 the levels are the radii 10.5 and 31.5.
    double[] lengths = new double[2];
    double[] pen = new double[2];
    for (int row = 0; row < side - 1; row++) {
      new Contours(21)
          .band(sheet, row, new Box(-50, -50, 100, 100))
          .trace(
              (x, y, starts) -> {
                int circle = Math.hypot(x, y) < 21 ? 0 : 1;
                assertEquals(10.5 + 21 * circle, Math.hypot(x, y), 0.02);
                lengths[circle] += starts ? 0 : Math.hypot(x - pen[0], y - pen[1]);
                pen[0] = x;
                pen[1] = y;
              });
    }
    assertArrayEquals(new double[] {2 * Math.PI * 10.5, 2 * Math.PI * 31.5}, lengths, 0.2);
  }
}
