package solitonlab.ui.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitonlab.scenario.activity.Quantity.SINE_INCIDENCE;
import static solitonlab.scenario.activity.Quantity.SINE_REFRACTION;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Quantity;
import solitonlab.scenario.activity.Verdict;
import solitonlab.scenario.lesson.BasinStill;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.lesson.Step;
import solitonlab.text.English;
import solitonlab.text.Numbers;
import solitonlab.ui.basin.BasinView;
import solitonlab.ui.basin.picture.BasinPlot;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.SvgPainter;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.scene.RunMeasures;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.state.History;

/**
 * A class measures in the basin's lessons. Every point that a student sets is three pixels off, in
 * any direction. All are marked right, and those who make a usual mistake are not.
 */
class CarefulStudentTest {
  private static final int STUDENTS = 200;
  private static final double SLIP = 3;

  /** The picture's least size, which RoomIT holds the page to. */
  enum Screen {
    DESK(550, 540),
    PHONE(344, 259);

    private final int width;
    private final int height;

    Screen(int width, int height) {
      this.width = width;
      this.height = height;
    }
  }

  private final Random random = new Random(1);
  private Step step;
  private Scenario shown;
  private BasinStill still;
  private Axes axes;

  @ParameterizedTest
  @EnumSource
  void aWavelengthIsMeasuredAcrossThreeWaves(Screen screen) {
    for (String lesson : List.of("ripple-tank", "diffraction")) {
      open(screen, lesson, lesson.equals("diffraction") ? 3 : 2);
      List<Double> crests = still.crests(lesson.equals("diffraction") ? 0.55 : 0.05, 1.45);
      for (int student = 0; student < STUDENTS; student++) {
        double across = centimetres(slipped(crests.get(0), 0.5), slipped(crests.get(3), 0.5));
        assertMarked(across / 3, across / 4, across / 6, across);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anEchosAngleIsMeasuredFromTheWall(Screen screen) {
    open(screen, "snell", 1);
    double echo = still.crestFrom(2.2, 0.5, 0.9, 130, 200);
    for (int student = 0; student < STUDENTS; student++) {
      double angle = protractor(2.2, 0.5, 0.9, 125, echo).get(Quantity.ANGLE);
      assertMarked(angle, 90 - angle, 2 * angle);
    }
  }

  @ParameterizedTest
  @EnumSource
  void fourAnglesOfTheShelfGiveSnellsSlope(Screen screen) {
    List<List<Observation>> tables = new ArrayList<>();
    for (int angle : new int[] {25, 40, 50, 60}) {
      step = Lessons.named("snell").steps().get(2);
      show(screen, step.setup().withParameter("angle", "" + angle));
      double deep = still.crestFrom(0.95, 0.5, 0.42, -180, angle - 95);
      double shallow = still.crestFrom(0.95, 0.5, 0.42, 0, angle + 85);
      for (int student = 0; student < STUDENTS; student++) {
        if (tables.size() == student) {
          tables.add(new ArrayList<>());
        }
        // It does not matter which arm she takes to which side.
        Observation row =
            student % 2 == 0
                ? protractor(0.95, 0.5, 0.42, deep, shallow)
                : protractor(0.95, 0.5, 0.42, shallow, deep);
        assertEquals(angle, row.get(Quantity.INCIDENCE), 6);
        tables.get(student).add(row);
      }
    }
    for (List<Observation> table : tables) {
      TableChart chart = new TableChart(table, SINE_REFRACTION, SINE_INCIDENCE);
      double slope = chart.fit().slope();
      assertMarked(slope, new TableChart(table, SINE_INCIDENCE, SINE_REFRACTION).fit().slope(), 1);
      assertTrue(chart.formula(English.TEXTS).matches("sin i = 1\\.\\d\\d × sin r"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aPathDifferenceIsMeasuredAnywhereOnACalmLine(Screen screen) {
    open(screen, "interference", 2);
    for (double x : new double[] {0.5, 0.9, 1.4}) {
      assertPathDifference(0.2, x, 0, 30, 45);
    }
    open(screen, "interference", 4);
    for (double x : new double[] {0.5, 0.62}) {
      assertPathDifference(0.15, x, 1, 13, 26, 52);
    }
  }

  /** The two sources stand at this x. The ruler's end on the calm line stays where she put it. */
  private void assertPathDifference(double from, double x, int line, double... mistakes) {
    double y = still.calmPlaces(x).get(line);
    for (int student = 0; student < STUDENTS; student++) {
      String calm = slipped(x, y);
      assertMarked(
          centimetres(slipped(from, 0.2), calm) - centimetres(slipped(from, 0.8), calm), mistakes);
    }
  }

  private void open(Screen screen, String lesson, int number) {
    step = Lessons.named(lesson).steps().get(number - 1);
    show(screen, step.setup());
  }

  private void show(Screen screen, Scenario scenario) {
    shown = scenario;
    still = BasinStill.of(scenario);
    SvgPainter.document(
        (painter, theme, box) ->
            axes = new BasinPlot(List.of()).paint(painter, theme, box, scene(scenario)),
        new Theme(false, 1),
        new Box(0, 0, screen.width, screen.height),
        "",
        raster -> "");
  }

  private Scene scene(Scenario scenario) {
    double time = still.frame().time();
    RunMeasures measures = new RunMeasures(History::new);
    measures.update(still.problem(), new BasinView().depiction(), still.frame());
    return new Scene(
        still.problem(),
        still.frame(),
        measures,
        new Interval(0, time),
        time,
        new ViewSettings(scenario),
        English.TEXTS,
        Scene.Mode.PAUSED,
        TimeBudget.unlimited());
  }

  /** Where her finger lands when she aims at a place, as a link has it. */
  private String slipped(double x, double y) {
    double direction = 2 * Math.PI * random.nextDouble();
    return ViewSettings.listed(
        axes.valueX(axes.pixelX(x) + SLIP * Math.cos(direction)),
        axes.valueY(axes.pixelY(y) + SLIP * Math.sin(direction)));
  }

  private double centimetres(String from, String to) {
    return 100 * read("view.ruler", from + "," + to).get(Quantity.DISTANCE);
  }

  private Observation protractor(double x, double y, double arm, double... directions) {
    StringBuilder points = new StringBuilder(slipped(x, y));
    for (double degrees : directions) {
      double angle = Math.toRadians(degrees);
      points.append(',').append(slipped(x + arm * Math.cos(angle), y + arm * Math.sin(angle)));
    }
    return read("view.protractor", points.toString());
  }

  private Observation read(String instrument, String points) {
    return Readings.instruments(scene(shown.with(instrument, points)), Double.NaN).get(0);
  }

  private void assertMarked(double careful, double... mistakes) {
    assertEquals(Verdict.RIGHT, judge(careful), step.questionId() + ": " + careful);
    for (double mistake : mistakes) {
      assertEquals(Verdict.WRONG, judge(mistake), step.questionId() + ": " + mistake);
    }
  }

  private Verdict judge(double answer) {
    return step.inWords(English.TEXTS).question().judge(Numbers.significant(answer, 3));
  }
}
