package solitonlab.grid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.kdv.space.CellTransform;

class AxisTest {
  private static final double[] EDGES = {-1, -0.9, 0, 0.25, 2};

  private static double cubic(double x) {
    return x * x * x - 2 * x;
  }

  private static double[] cubicOn(Axis axis) {
    return Arrays.stream(axis.nodes()).map(AxisTest::cubic).toArray();
  }

  static List<Axis> bounded() {
    Axis graded = Axis.graded(Ends.WALLS, EDGES, 3);
    return List.of(graded, graded.refined(2), Axis.elements(new Side(-1, 2, Ends.WALLS), 5, 4));
  }

  @ParameterizedTest
  @MethodSource("bounded")
  void holdsAPolynomialFromEndToEndAndIsLevelBeyond(Axis axis) {
    Curve curve = axis.curve(cubicOn(axis));
    for (double x : new double[] {-1, -0.95, 0, 0.1, 1.3, 2}) {
      assertEquals(cubic(x), curve.value(x), 1e-12);
      assertEquals(3 * x * x - 2, curve.slope(x), 1e-10);
    }
    assertEquals(cubic(2), curve.value(7), 1e-12);
    assertEquals(cubic(-1), curve.value(-3), 1e-12);
    assertEquals(0, axis.roughness(cubicOn(axis)), 1e-11);
    assertEquals(0.75, new Grid(axis, null).integral(cubicOn(axis)), 1e-12);
  }

  @Test
  void unevenCellsMayFormARing() {
    Axis ring = Axis.graded(Ends.JOINED, EDGES, 2);
    double[] ones = new double[8];
    Arrays.fill(ones, 1);
    assertEquals(3, new Grid(ring, null).integral(ones), 1e-14);
    Curve curve = ring.curve(new double[] {5, 1, 2, 3, 4, 3, 2, 1});
    assertEquals(5, curve.value(2), 1e-12);
    assertEquals(curve.value(0.3), curve.value(-5.7), 1e-12);
  }

  @Test
  void onlyJoinedEndsWrapAPosition() {
    Side ring = new Side(0, 10, Ends.JOINED);
    Side walls = new Side(0, 10, Ends.WALLS);
    assertArrayEquals(
        new double[] {2, 2, -1}, new double[] {ring.wrap(12), ring.inside(12), ring.shortest(9)});
    assertArrayEquals(
        new double[] {12, 10, 9},
        new double[] {walls.wrap(12), walls.inside(12), walls.shortest(9)});
    assertArrayEquals(new double[] {0, 5}, ring.cover(2));
    assertArrayEquals(new double[] {0, 10}, walls.cover(2));
  }

  @Test
  void theTransformOverCellsRefusesAnAxisThatIsNoEvenRing() {
    for (Axis axis : bounded()) {
      assertThrows(IllegalArgumentException.class, () -> new CellTransform(new Grid(axis, null)));
    }
  }
}
