package solitonlab.ui.basin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.basin.BasinModel;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.lesson.BasinStill;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;
import solitonlab.tank.Theory;
import solitonlab.text.English;

/** What a screen reader is told of a pattern. */
class BasinReportTest {
  private static final String POND =
      "model=sgn&alpha=1.159&x=0:1.5&y=0:1&t=0:7&bottom=-0.02&cells=75"
          + "&left=open&right=open&front=open&back=open";

  private static final String WALL = "&paddle=0.0002sin(2pi f t)&solid=wall(0.2,0.5,1,90,0.04)";

  /** A line for each odd number of half waves that fits between the sources, on either side. */
  @ParameterizedTest
  @CsvSource({
    "dippers, 0.08, 1.5",
    "dippers, 0.28, 1.5",
    "dippers, 0.6, 2.1",
    "dippers, 0.8, 1.1",
    "gaps, 0.32, 1.5",
    "gaps, 0.6, 2.1"
  })
  void calmLinesAreCountedOnceTheyHaveFormed(String kind, double apart, double hertz) {
    String sources =
        kind.equals("gaps")
            ? WALL + "+gap(0.2,0.5-d/2,0.08,90,0.1)+gap(0.2,0.5+d/2,0.08,90,0.1)"
            : "&pressure=dipper(0.3,0.5-d/2,0.04,4e-4,f)+dipper(0.3,0.5+d/2,0.04,4e-4,f)";
    double lines = 2 * Math.floor(apart / wavelength(hertz, 0.02) + 0.5);
    assertEquals(Set.of(lines), counts(sources + "&p.d=" + apart + "&p.f=" + hertz));
  }

  @Test
  void dippersInOppositionHaveACalmMiddleAtAnySlant() {
    assertEquals(
        Set.of(1.0),
        counts("&pressure=dipper(0.7,0.45,0.04,4e-4,1.5)+dipper(0.8,0.55,0.04,4e-4,1.5,180)"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "&pressure=dipper(0.3,0.5,0.04,4e-4,1.5)",
        "&pressure=dipper(0.3,0.2,0.04,4e-4,1.5)+dipper(0.3,0.8,0.04,4e-4,2)",
        "&paddle=0.0002sin(3pi t)&right=wall",
        WALL + "+gap(0.2,0.5,0.6,90,0.1)&p.f=2"
      })
  void otherWavesHaveNoCount(String keys) {
    assertEquals(Set.of(), counts(keys));
  }

  @Test
  @Tag("thorough")
  void theLessonsPatternsAreToldButNotBeforeTheyArePlayed() {
    assertTrue(told("interference", 1).contains("30 cm long. 4 calm lines"));
    assertTrue(told("interference", 3).contains("2 calm lines"));
    assertTrue(told("interference", 4).contains("4 calm lines"));
    assertFalse(told("ripple-tank", 4).contains("turned"));
    double ratio = wavelength(1.5, 0.013) / wavelength(1.5, 0.03);
    assertEquals(
        50 - Math.toDegrees(Math.asin(ratio * Math.sin(Math.toRadians(50)))),
        degrees(told("snell", 2), "° to their left"),
        1.5);
    assertTrue(told("snell", 3).contains("° to their left"));
    // Far off, sin θ is 0.603 λ over the gap. A wide gap's beam is as wide as itself at first.
    assertEquals(37, degrees(told("diffraction", 2), "° to each side"), 4);
    assertEquals(37, degrees(told("diffraction", 4), "° to each side"), 4);
    assertEquals(15, degrees(told("diffraction", 1), "° to each side"), 4);
    for (String lesson : new String[] {"snell", "diffraction", "interference"}) {
      Setup setup = Setup.of(step(lesson, 2));
      String start =
          BasinReport.sentences(setup.problem(), setup.simulation().frame(), English.TEXTS)
              .toString();
      assertTrue(start.endsWith(" The water is calm.]"), start);
    }
  }

  /** All that are given at every fifth step of the run. */
  private static Set<Double> counts(String keys) {
    Setup setup = Setup.of(Link.read(POND + keys).accepted());
    Problem problem = setup.problem();
    Simulation simulation = setup.simulation();
    Set<Double> counts = new TreeSet<>();
    for (int steps = 1; !simulation.finished(); steps++) {
      simulation.step();
      if (steps % 5 == 0) {
        counts.add(new WavePattern(BasinModel.of(problem), simulation.frame()).calmLines());
      }
    }
    counts.remove(Double.NaN);
    return counts;
  }

  private static Scenario step(String lesson, int number) {
    return Lessons.named(lesson).steps().get(number - 1).outcome();
  }

  private static String told(String lesson, int number) {
    BasinStill still = BasinStill.of(step(lesson, number));
    return String.join(" ", BasinReport.sentences(still.problem(), still.frame(), English.TEXTS))
        .replace('\u00a0', ' ');
  }

  private static double degrees(String told, String after) {
    return Double.parseDouble(told.replaceAll(".* (\\d+)" + after + ".*", "$1"));
  }

  private static double wavelength(double hertz, double depth) {
    return 2 * Math.PI / Theory.wavenumber(9.81, 2 * Math.PI * hertz, depth);
  }
}
