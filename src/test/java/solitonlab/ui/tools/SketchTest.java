package solitonlab.ui.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;

class SketchTest {
  private static final Side SIDE = Side.periodic(new Interval(0, Sketch.POINTS));

  private static double largestStep(double[] values) {
    double largest = 0;
    for (int i = 0; i < values.length; i++) {
      largest = Math.max(largest, Math.abs(values[(i + 1) % values.length] - values[i]));
    }
    return largest;
  }

  @Test
  void whatTheStrokeDoesNotReachStaysAsItWas() {
    double[] old = new double[Sketch.POINTS];
    Arrays.setAll(old, Math::sin);
    Sketch sketch = new Sketch(SIDE, old, 100, 3);
    sketch.lineTo(120, 3);
    assertEquals(Math.sin(20), sketch.values()[20]);
    assertEquals(3, sketch.values()[110], 1e-3);
  }

  @Test
  void aRampFromEdgeToEdgeHasNoJumpAtTheSeam() {
    Sketch sketch = new Sketch(SIDE, new double[Sketch.POINTS], 0, 0);
    sketch.lineTo(Sketch.POINTS, 1);
    assertEquals(0.5, sketch.values()[Sketch.POINTS / 2], 1e-9);
    assertTrue(largestStep(sketch.values()) < 0.07);
  }

  @Test
  void anyStrokeStaysWithinWhatWasDrawn() {
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      Sketch sketch = new Sketch(SIDE, new double[Sketch.POINTS], 256 * random.nextDouble(), 1);
      for (int leg = 0; leg < 4; leg++) {
        sketch.lineTo(300 * random.nextDouble() - 20, random.nextDouble());
      }
      Interval range = Interval.spanning(sketch.values());
      assertTrue(range.from() > -1e-12 && range.to() < 1 + 1e-12);
    }
  }

  @Test
  void goingBackDrawsAnew() {
    Sketch sketch = new Sketch(SIDE, new double[Sketch.POINTS], 50, 1);
    sketch.lineTo(200, 1);
    sketch.lineTo(200, 2);
    sketch.lineTo(100, 2);
    assertEquals(2, sketch.values()[150], 1e-9);
    assertEquals(1, sketch.values()[75], 1e-9);
  }
}
