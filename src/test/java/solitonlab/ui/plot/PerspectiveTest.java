package solitonlab.ui.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.numerics.Interval;

class PerspectiveTest {
  private static final Interval X = new Interval(100, 260);
  private static final Interval Y = new Interval(-70, 50);
  private static final Box BOX = new Box(30, 20, 700, 400);

  private static Perspective fitted(double turn, double tilt) {
    return Perspective.fitted(X, Y, 4, turn, tilt, new Interval(-0.1, 0.2), BOX);
  }

  @Test
  void fromStraightAboveItIsTheMap() {
    Perspective above = fitted(0, 90);
    double size = above.pixelSize();
    assertEquals(BOX.middleX() + 50 / size, above.pixelX(230, 20, 0), 1e-9);
    assertEquals(BOX.middleY() - 30 / size, above.pixelY(230, 20, 0), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"-30, 40", "0, 5", "135, 20", "-180, 90", "77, 66"})
  void theEyeTheMatrixAndThePointerAgree(double turn, double tilt) {
    Perspective space = fitted(turn, tilt);
    Box canvas = new Box(10, 5, 800, 450);
    double[] matrix = space.matrix(canvas);
    double[] eye = space.eye();
    Random random = new Random(3);
    for (int i = 0; i < 100; i++) {
      double x = 100 + 160 * random.nextDouble();
      double y = -70 + 120 * random.nextDouble();
      double rise = -2.5 + 7.5 * random.nextDouble();
      double[] point = {(x - 180) / 100, (y + 10) / 100, 4 * rise / 100, 1};
      double[] clip = new double[4];
      for (int entry = 0; entry < 16; entry++) {
        clip[entry % 4] += matrix[entry] * point[entry / 4];
      }
      double pixelX = canvas.middleX() + 400 * clip[0] / clip[3];
      double pixelY = canvas.middleY() - 225 * clip[1] / clip[3];
      assertEquals(pixelX, space.pixelX(x, y, rise), 1e-8);
      assertEquals(pixelY, space.pixelY(x, y, rise), 1e-8);
      assertTrue(Math.abs(clip[2]) < clip[3] && BOX.contains(pixelX, pixelY));
      // The pixel shows the ground where the line from the eye through the point meets it.
      double reach = eye[2] / (eye[2] - point[2]);
      if (reach < 3) {
        assertEquals(
            180 + 100 * (eye[0] + reach * (point[0] - eye[0])),
            space.groundX(pixelX, pixelY),
            1e-7);
        assertEquals(
            -10 + 100 * (eye[1] + reach * (point[1] - eye[1])),
            space.groundY(pixelX, pixelY),
            1e-7);
      }
    }
  }

  @Test
  void theSkyIsNoPartOfTheMap() {
    Perspective low = fitted(-30, 5);
    Axes axes = new Axes(BOX, Scale.linear("", X), Scale.linear("", Y), low);
    assertTrue(axes.holds(low.originX(), low.originY(), 0));
    for (double above = 100; above < 3000; above += 10) {
      assertFalse(axes.holds(low.originX(), low.originY() - above, 14));
    }
  }
}
