package solitonlab.scenario.lesson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitonlab.scenario.lesson.LessonClaims.numbers;

import java.util.List;
import solitonlab.basin.BasinModel;
import solitonlab.scenario.catalog.Measurement;
import solitonlab.scenario.catalog.Measurements;
import solitonlab.tank.Theory;

/** As {@link LessonClaims}, for the beach and Briggs' island. */
final class IslandClaims {
  private IslandClaims() {}

  static double[] island(Step step) {
    BasinStill still = BasinStill.of(step.outcome());
    if (step.number() == 1) {
      return beach(still);
    }
    Measurement.Row runup = Measurements.of(LessonClaims.outcome("island", 3)).rows().get(1);
    double[] measured = runup.published();
    double[] own = runup.meter().measure(still.problem(), List.of(still.frame()));
    if (step.number() == 2) {
      assertEquals(0, still.height(0, 0), "the top stays dry");
      assertTrue(own[2] > 5, "the back does not");
      assertTrue(still.height(2.4, 0) > 1.2 * still.height(2.08, 1.2), "the halves add up");
      return numbers();
    } else if (step.number() == 3) {
      assertTrue(measured[2] > measured[0] && measured[0] > measured[1]);
      assertTrue(own[0] > own[2] && own[2] > own[1]);
      return numbers(measured[2], measured[0], measured[1], own[2], own[0], own[1]);
    }
    return numbers(100 * (1 - own[2] / measured[2]));
  }

  /** Along the depth contours the waves keep their length, and so their angle obeys Snell's law. */
  private static double[] beach(BasinStill still) {
    double x = 90;
    double y = 44.8;
    double depth = -BasinModel.of(still.problem()).basin().bed().at(x, y, 0);
    double omega = 0.4 * Math.PI;
    double ratio = Theory.wavenumber(9.81, omega, 4) / Theory.wavenumber(9.81, omega, depth);
    double near = angleWithShore(still, x, y);
    assertEquals(Math.toDegrees(Math.asin(ratio * Math.sin(Math.toRadians(40)))), near, 3);
    return numbers(angleWithShore(still, 15, 30), depth, near);
  }

  /** From the surface's steepest direction, along 40 m of the depth contour through a place. */
  private static double angleWithShore(BasinStill still, double x, double y) {
    double cosines = 0;
    double sines = 0;
    for (int i = -20; i <= 20; i++) {
      double atX = x - i * Math.sin(Math.toRadians(40));
      double atY = y + i * Math.cos(Math.toRadians(40));
      double right = still.surface(atX + 0.4, atY) - still.surface(atX - 0.4, atY);
      double up = still.surface(atX, atY + 0.4) - still.surface(atX, atY - 0.4);
      cosines += right * right - up * up;
      sines += 2 * right * up;
    }
    return 40 - Math.toDegrees(Math.atan2(sines, cosines)) / 2;
  }
}
