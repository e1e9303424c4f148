package solitonlab.ui.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PathTest {
  private static List<double[]> points(Path path) {
    List<double[]> points = new ArrayList<>();
    path.trace((x, y, starts) -> points.add(new double[] {x, y, starts ? 1 : 0}));
    return points;
  }

  private static double hump(double x) {
    return 300 / Math.pow(Math.cosh((x - 400) / 20), 2);
  }

  @Test
  void thinningKeepsTheLineAndDropsMostPoints() {
    Path path = new Path();
    for (int x = 0; x <= 1000; x++) {
      path.to(x, hump(x));
    }
    List<double[]> kept = points(path.thinned(0.06));
    assertTrue(kept.size() < 150, kept.size() + " points");
    assertEquals(1000, kept.get(kept.size() - 1)[0]);
    for (int i = 1; i < kept.size(); i++) {
      double[] from = kept.get(i - 1);
      double[] to = kept.get(i);
      for (double x = from[0]; x <= to[0]; x++) {
        assertEquals(
            hump(x), from[1] + (to[1] - from[1]) * (x - from[0]) / (to[0] - from[0]), 0.06);
      }
    }
  }

  @Test
  void dotsAreSeparateCirclesAboutTheFinitePoints() {
    List<double[]> outline = points(new Path().to(10, 20).to(Double.NaN, 0).to(50, 20).dots(3));
    assertEquals(2, outline.stream().filter(point -> point[2] == 1).count());
    for (int i = 0; i < outline.size(); i++) {
      double centre = i < outline.size() / 2 ? 10 : 50;
      assertEquals(3, Math.hypot(outline.get(i)[0] - centre, outline.get(i)[1] - 20), 1e-12);
    }
  }

  @Test
  void thinningKeepsGapsAndTurns() {
    Path path = Path.line(0, 0, 1, 0).to(2, 0).to(3, Double.NaN).to(4, 0).to(6, 0).to(5, 0);
    assertArrayEquals(
        new double[][] {{0, 0, 1}, {2, 0, 0}, {4, 0, 1}, {6, 0, 0}, {5, 0, 0}},
        points(path.thinned(0.1)).toArray(new double[0][]));
  }
}
