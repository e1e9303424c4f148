package solitonlab.scenario.lesson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitonlab.scenario.lesson.LessonClaims.numbers;
import static solitonlab.scenario.lesson.LessonClaims.outcome;

import java.util.List;
import solitonlab.basin.BasinModel;
import solitonlab.basin.setup.Piece;
import solitonlab.model.Frame;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.SampledRun;
import solitonlab.tank.Theory;

/** As {@link LessonClaims}, for the ripple tank. What is measured is also held to theory. */
final class RippleClaims {
  private RippleClaims() {}

  static double[] rippleTank(Step step) {
    if (step.number() == 1) {
      SampledRun film = SampledRun.of(step.outcome());
      double duration = film.last().time();
      double count = crestsPassing(film, 0.12);
      return numbers(duration, count / duration, count, duration);
    }
    BasinStill still = BasinStill.of(step.outcome());
    if (step.number() == 4) {
      double length = still.wavelength(0.8, 1.45);
      assertEquals(1, length / airy(1.5, 0.009), 0.02);
      assertTrue(length < 0.8 * still.wavelength(0.05, 0.7));
      return numbers(still.speed(0.8, 1.3) / length, 100 * length);
    }
    List<Double> crests = still.crests(0.05, 1.45);
    double length = still.wavelength(0.05, 1.45);
    double speed = still.speed(0.05, 1.3);
    assertEquals(1, length / airy(1.5, 0.02), 0.005);
    return step.number() == 2
        ? numbers(100 * length, (crests.get(4) - crests.get(0)) / airy(1.5, 0.02))
        : numbers(100 * speed, speed / length, 100 * length, 100 * speed);
  }

  static double[] snell(Step step) {
    if (step.number() == 1) {
      BasinStill still = BasinStill.of(step.outcome());
      // The wall runs up at 125°, and down at -55°.
      double reflected = still.crestFrom(2.2, 0.5, 0.9, 130, 200) - 125;
      double incident = -55 - still.crestFrom(2.2, 0.5, 0.48, -140, -60);
      assertEquals(incident, reflected, 1.5);
      return numbers(reflected, incident);
    }
    BasinStill still = BasinStill.of(outcome("snell", 2));
    double incidence = -40 - still.crestFrom(0.95, 0.5, 0.42, -180, -45);
    double refraction = 140 - still.crestFrom(0.95, 0.5, 0.42, 0, 135);
    double slope = Math.sin(Math.toRadians(incidence)) / Math.sin(Math.toRadians(refraction));
    assertEquals(airy(1.5, 0.03) / airy(1.5, 0.013), slope, 0.05);
    if (step.number() < 4) {
      return numbers(step.number() == 2 ? incidence - refraction : slope);
    }
    double deep = speedOver(step, "-0.03");
    double shallow = speedOver(step, "-0.013");
    assertEquals(deep / shallow, slope, 0.05);
    return numbers(deep, shallow, deep, slope, shallow);
  }

  /** In cm/s, of waves of 1.5 Hz over a level bed. */
  private static double speedOver(Step step, String bottom) {
    Scenario level = step.outcome().with("bottom", bottom).with("y", "0.45:0.55");
    return 150 * BasinStill.of(level).wavelength(0.05, 1.45);
  }

  static double[] diffraction(Step step) {
    BasinStill still = BasinStill.of(step.outcome());
    double gap = pieces(still).get(1).get("length");
    double length = airy(step.number() == 4 ? 0.733 : 2.085, 0.02);
    double aside = still.height(0.4 + 0.48, 0.98) / still.height(0.4 + 0.48 * Math.sqrt(2), 0.5);
    assertEquals(huygens(gap, length, 0.48, 0.48) / huygens(gap, length, 0.68, 0), aside, 0.1);
    if (step.number() == 3) {
      double behind = still.wavelength(0.55, 1.45);
      assertEquals(1, behind / length, 0.02);
      assertEquals(1, behind / gap, 0.02);
      return numbers(100 * behind);
    } else if (step.number() == 4) {
      assertEquals(1, gap / length, 0.02);
      return numbers(100 * aside, 45);
    }
    return numbers(gap / length, 100 * aside, 45);
  }

  static double[] interference(Step step) {
    BasinStill still = BasinStill.of(step.outcome());
    if (step.number() % 2 == 1) {
      List<Piece> dippers = BasinModel.of(still.problem()).basin().pressure().pieces();
      double apart = dippers.get(1).y() - dippers.get(0).y();
      int lines = 2 * still.calmPlaces(0.5).size();
      assertEquals(2 * Math.floor(apart / airy(1.44, 0.02) + 0.5), lines);
      return numbers(lines);
    } else if (step.number() == 2) {
      double length = airy(1.44, 0.02);
      for (double x = 0.4; x < 1.45; x += 0.25) {
        assertEquals(length / 2, pathDifference(still, 0.2, x, 0), 0.005);
      }
      return numbers(100 * length, 100 * pathDifference(still, 0.2, 0.9, 0));
    }
    double length = airy(1.642, 0.02);
    double difference = pathDifference(still, 0.15, 0.6, 1);
    return numbers(100 * length, 100 * difference, difference / length);
  }

  /** From two sources at this x to a calm line, the first being 0, where it crosses another x. */
  private static double pathDifference(BasinStill still, double from, double x, int line) {
    double y = still.calmPlaces(x).get(line);
    return Math.hypot(x - from, y - 0.2) - Math.hypot(x - from, y - 0.8);
  }

  /** The sum of the wavelets from a gap, in proportion to the height so far behind and aside. */
  private static double huygens(double gap, double length, double behind, double aside) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < 100; i++) {
      double way = Math.hypot(behind, aside - gap * (i - 49.5) / 100);
      double size = (1 + behind / way) / Math.sqrt(way);
      real += size * Math.cos(2 * Math.PI * way / length);
      imaginary += size * Math.sin(2 * Math.PI * way / length);
    }
    return Math.hypot(real, imaginary);
  }

  private static int crestsPassing(SampledRun film, double x) {
    int count = 0;
    boolean high = false;
    for (Frame frame : film.frames()) {
      boolean now = film.setup().problem().model().readout().curve(frame, 0, 0.5).value(x) > 1e-4;
      count += now && !high ? 1 : 0;
      high = now;
    }
    return count;
  }

  private static List<Piece> pieces(BasinStill still) {
    return BasinModel.of(still.problem()).basin().solid().pieces();
  }

  /** The wavelength. */
  private static double airy(double hertz, double depth) {
    return 2 * Math.PI / Theory.wavenumber(9.81, 2 * Math.PI * hertz, depth);
  }
}
