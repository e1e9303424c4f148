package solitonlab.ui.tank.instruments;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitonlab.scenario.activity.Quantity.AMPLITUDE;
import static solitonlab.scenario.activity.Quantity.AMPLITUDE_SQUARED;
import static solitonlab.scenario.activity.Quantity.DEPTH;
import static solitonlab.scenario.activity.Quantity.ENERGY;
import static solitonlab.scenario.activity.Quantity.FREQUENCY;
import static solitonlab.scenario.activity.Quantity.FREQUENCY_TIMES_WAVELENGTH;
import static solitonlab.scenario.activity.Quantity.PERIOD;
import static solitonlab.scenario.activity.Quantity.PLACE;
import static solitonlab.scenario.activity.Quantity.SPEED;
import static solitonlab.scenario.activity.Quantity.WAVELENGTH;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.analysis.measure.SeaState;
import solitonlab.analysis.measure.WaveRecord;
import solitonlab.analysis.measure.WaveTrain;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.catalog.Presets;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.plot.Series;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.scene.Recording;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.Scenes;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.TestLab;
import solitonlab.ui.view.ConservedPlot;

/** The instruments on real runs, against theory. */
class InstrumentsTest {
  private static final double G = 9.81;
  private static final String FLUME =
      "model=sgn&alpha=1.159&x=0:12&t=0:inf&right=open&view.gauges=3";
  private static final String SINE = FLUME + "&paddle=0.005sin(pi t)";

  /** Every reading that a pupil could take, from the start on. */
  @ParameterizedTest
  @CsvSource({
    "0,0,0",
    "0,0,1",
    "0,1,0",
    "0,1,1",
    "1,0,0",
    "1,0,1",
    "1,1,0",
    "1,1,1",
    "0.5,0.5,0.5"
  })
  void overTheSlidersRangeSpeedIsFrequencyTimesWavelength(double tall, double fast, double deep) {
    double amplitude = slider("amplitude", tall);
    double frequency = slider("frequency", fast);
    double depth = slider("depth", deep);
    Recording run =
        new Recording(
            "preset=waves&p.amplitude="
                + amplitude
                + "&p.frequency="
                + frequency
                + "&p.depth="
                + depth);
    for (double time = 1; time < 22; time += 0.5) {
      List<Observation> rows = new Gauges().trains(run.until(time).scene(time));

      assertTrue(time < 16 || rows.size() == 1, "a reading at " + time);
      for (Observation row : rows) {
        assertEquals(1, row.get(SPEED) / row.get(FREQUENCY_TIMES_WAVELENGTH), 0.01, "at " + time);
        assertEquals(1, row.get(FREQUENCY) / frequency, 0.005);
        assertEquals(1, 100 * row.get(AMPLITUDE) / amplitude, 0.03);
        assertEquals(1, row.get(WAVELENGTH) / airyLength(frequency, depth), 0.015);
        assertEquals(depth, row.get(DEPTH), 1e-4);
        // At first the heights differ by up to 2% along the tank, and energy goes as their square.
        assertEquals(
            1,
            row.get(ENERGY) / row.get(WAVELENGTH) / (1000 * G * row.get(AMPLITUDE_SQUARED) / 2),
            time < 16 ? 0.04 : 0.015);
      }
    }
  }

  @Test
  void theReadOutOfThePresetStaysOn() {
    Recording run = new Recording("preset=waves");
    for (double time = 7; time < 22; time += 0.5) {
      assertTrue(
          new Instruments(run.until(time).scene(time)).readOuts().contains("Hz"), "at " + time);
    }
  }

  /** No row is of the waves from before, or of a mix of old and new. */
  @ParameterizedTest
  @CsvSource({
    "preset=waves, 0.6, 2, 0.3, 1",
    "preset=waves, 0.3, 1, 0.6, 1.2",
    "lesson=wavelength&step=3, 1, 0.5, 0.6, 0.3"
  })
  void afterASliderMovesOnlyTheNewWavesAreRead(
      String link, double f1, double d1, double f2, double d2) {
    TestLab page = new TestLab(link);
    Lab lab = page.lab;
    Scenes scenes = new Scenes(lab, scenario -> ModelViews.of(scenario).depiction());
    Gauges gauges = new Gauges();
    page.watch(2, 20);
    for (double[] sliders : new double[][] {{f1, d1}, {f2, d2}}) {
      lab.edit(
          lab.scenario()
              .withParameter("frequency", "" + sliders[0])
              .withParameter("depth", "" + sliders[1]));
      int rows = 0;
      for (double waited = 0.5; waited < 40 && rows < 8; waited += 0.5) {
        page.watch(0.5, 20);
        for (Observation row :
            gauges.trains(scenes.current(TimeBudget.unlimited()).at(lab.frame()))) {
          rows++;

          assertEquals(1, row.get(FREQUENCY) / sliders[0], 0.01, "after " + waited);
          assertEquals(
              1, row.get(SPEED) / row.get(FREQUENCY_TIMES_WAVELENGTH), 0.01, "after " + waited);
        }
      }
      assertTrue(rows > 0, "the waves settle");
    }
  }

  /** A tray, a tank with its level raised, and an ocean. */
  @ParameterizedTest
  @CsvSource({"0.02, 0", "1, 0.5", "4000, 0"})
  void aTrainIsReadAtAnyScale(double depth, double level) {
    double period = 2 * Math.sqrt(depth);
    String link =
        FLUME
            + "&bottom="
            + (level - depth)
            + "&level="
            + level
            + "&x=0:"
            + 12 * depth
            + "&view.gauges="
            + 3 * depth
            + "&paddle="
            + 0.005 * depth
            + "sin(2pi t/"
            + period
            + ")";
    Observation row = Instruments.at(8 * period, link).trains().get(0);
    assertEquals(1, row.get(PERIOD) / period, 0.001);
    assertEquals(1, row.get(SPEED) * period / airyLength(1 / period, depth), 0.01);
    assertEquals(
        1,
        row.get(ENERGY) / row.get(WAVELENGTH) / (1000 * G * Math.pow(0.005 * depth, 2) / 2),
        0.02);
  }

  @Test
  void aGaugeWaitsForSteadyWavesAndThenReadsThem() {
    assertEquals("1: waiting for steady waves.", Instruments.at(4, SINE).readOuts());
    assertEquals(
        "1: height 1.00 cm, period 2.00 s, frequency 0.500 Hz.",
        Instruments.at(16, SINE).readOuts());
    assertEquals(
        "1: waiting for steady waves.",
        Instruments.at(22, SINE + "*(1-tanh(4(t-16)))/2").readOuts());
    assertEquals("", Instruments.at(8, FLUME + "&eta0=soliton(0.2,1)").readOuts());
  }

  /** Merian's period, 2L / √(gd). */
  @Test
  void aGaugeReadsALakeThatNoPaddleDrives() {
    Instruments lake =
        Instruments.at(
            40, "model=shallow&x=0:20&t=0:40&cells=16&eta0=0.001cos(pi x/20)&view.gauges=0");
    assertEquals("1: height 0.200 cm, period 12.8 s, frequency 0.0783 Hz.", lake.readOuts());
    assertArrayEquals(new double[] {10}, lake.marks("node"), 0.05);
  }

  @Test
  void theoryStandsBesideTheMeasurement() {
    assertEquals(5.215, airyLength(0.5, 1), 0.001);
    String text = Instruments.at(16, SINE + "&view.theory=on").readOuts();
    assertTrue(
        text.matches(
            ".*wavelength 5.[12]\\d m \\(theory 5.2[12] m\\), speed 2.[56]\\d m/s \\(2.61 m/s\\)."),
        text);
    // Without dispersion the waves are 2 s · √(gd) long, and theory does not follow them.
    String shallow = Instruments.at(16, SINE + "&view.theory=on&model=shallow").readOuts();
    assertTrue(shallow.matches(".*wavelength 6.2\\d m \\(theory 5.2[12] m.*"), shallow);
  }

  @Test
  void theChartGetsACurveForEachDepth() {
    Scene scene = Instruments.at(0, SINE).scene();
    List<Observation> rows =
        List.of(row(0.4, 1), row(0.6, 1), row(0.5, 2), Observation.blank(true).with(SPEED, 3));
    List<Series> curves = TheoryCurves.of(scene, rows, FREQUENCY, WAVELENGTH);
    assertEquals(2, curves.size());
    for (int i = 0; i < curves.size(); i++) {
      assertEquals(airyLength(curves.get(i).xs()[9], 1 + i), curves.get(i).ys()[9], 0.002);
    }
    Series energy = TheoryCurves.of(scene, rows, AMPLITUDE_SQUARED, ENERGY).get(0);
    assertEquals(1, energy.ys()[9] / energy.xs()[9] / (500 * G * airyLength(0.4, 1)), 0.001);
    assertEquals(List.of(), TheoryCurves.of(scene, rows, PLACE, SPEED));
  }

  /** Lamb's (1 - √r) / (1 + √r) holds for long waves at a step to r times the depth. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "right=wall | 1",
        "right=open | 0",
        "right=wall&paddle=0.02sin(pi t) | 1",
        "bottom=polyline(16,-1,16,-0.25)&x=0:22&paddle=0.001sin(t) | 0.3333"
      })
  void theEnvelopeTellsTheReflection(String keys, double expected) {
    assertEquals(
        expected, Instruments.at(36, FLUME + "&paddle=0.001sin(pi t)&" + keys).reflection(), 0.015);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "model=shallow&bottom=polyline(8,-1,8,-0.25) | 0.3333",
        "model=shallow&bottom=polyline(8,-1,8,-2.25) | 0.2"
      })
  @Tag("thorough")
  void andSoItDoesAtStepsInShallowWater(String keys, double expected) {
    theEnvelopeTellsTheReflection(keys, expected);
  }

  @Test
  void nodesLieAQuarterOfAWavelengthFromAWallAndEveryHalfFromThere() {
    Recording run = new Recording(SINE + "&right=wall");
    for (double time = 1; time < 30; time++) {
      double reflection = new Instruments(run.until(time).scene(time)).reflection();
      assertFalse(reflection < 0.95, "nothing is said before the echo is back: " + time);
    }
    Instruments end = new Instruments(run.scene(29));
    double quarter = airyLength(0.5, 1) / 4;
    assertArrayEquals(
        DoubleStream.of(9, 7, 5, 3, 1).map(n -> 12 - n * quarter).toArray(),
        end.marks("node"),
        0.08);
    assertArrayEquals(
        DoubleStream.of(8, 6, 4, 2).map(n -> 12 - n * quarter).toArray(),
        end.marks("antinode"),
        0.08);
    assertEquals(List.of(), end.trains());
    assertEquals(0, Instruments.at(20, SINE).marks("node").length);
  }

  @Test
  void aMixOfPeriodsIsAnIrregularSeaWithAPeakForEach() {
    Instruments mix =
        Instruments.at(60, FLUME + "&t=0:60&paddle=0.004sin(2pi t/2.5)+0.003sin(2pi t/1.7)");
    // Four standard deviations: 4 √((0.4² + 0.3²) / 2) cm.
    assertTrue(
        mix.readOuts().matches("1: significant height 1.4 cm, mean period 2.[2-5] s."),
        mix.readOuts());
    assertEquals(List.of(), mix.trains());
    FrequencyPlot plot = new FrequencyPlot();
    Instruments.paint((painter, theme, box) -> plot.paint(painter, theme, box, mix.scene()));
    assertEquals(0.004, plot.read(mix.scene(), 1 / 2.5, 0).y(), 1e-4);
    assertEquals(0.003, plot.read(mix.scene(), 1 / 1.7, 0).y(), 1e-4);
    assertEquals(0, plot.read(mix.scene(), 0.5, 0).y(), 1e-4);
    assertTrue(plot.describe(mix.scene()).endsWith("0.40 Hz."));
  }

  /** sin θ + 1.5 sin 2θ has two crests, and is highest where 6c² + c = 3, with c = cos θ. */
  @Test
  void aWaveWithASecondCrestHasThePeriodInWhichItRepeats() {
    double[] times = DoubleStream.iterate(0, t -> t + 0.02).limit(1500).toArray();
    double[] heights =
        DoubleStream.of(times).map(t -> 7 + Math.sin(2 * t) + 1.5 * Math.sin(4 * t)).toArray();
    SeaState sea = new WaveRecord(times, heights).state();
    double c = (Math.sqrt(73) - 1) / 12;
    assertEquals(2, sea.crests());
    assertEquals(Math.PI, sea.period(), 1e-3);
    assertEquals(2 * Math.sqrt(1 - c * c) * (1 + 3 * c), sea.height(), 1e-3);
  }

  @Test
  void everyGaugeAtDingemansBarReadsThePaddlesPeriod() {
    String readOuts = Instruments.at(60, "preset=dingemans").readOuts();
    assertEquals(6, Pattern.compile(" 2\\.8[5-7] s").matcher(readOuts).results().count(), readOuts);
  }

  @Test
  void anIrregularSeaKeepsItsNameAndItsHeight() {
    Recording run = new Recording(FLUME + "&paddle=jonswap(0.02,2.5)");
    for (double time = 20; time < 80; time += 2) {
      Instruments now = new Instruments(run.until(time).scene(time));
      assertTrue(now.readOuts().contains("significant height"), time + ": " + now.readOuts());
      assertEquals(0.02, now.height(), 0.003);
      assertEquals(List.of(), now.trains());
    }
  }

  /** A solitary wave has about (8 / 3√3) ρg (ad)^1.5. */
  @Test
  void theTanksEnergyIsShownInJoulesPerMetre() {
    Scene scene = Instruments.at(0.1, "model=sgn&x=-80:80&eta0=soliton(0.02,0)").scene();
    ConservedPlot plot = new ConservedPlot();
    Instruments.paint((painter, theme, box) -> plot.paint(painter, theme, box, scene));
    Matcher shown = Pattern.compile("energy, now (\\S+) J/m").matcher(plot.describe(scene));
    assertTrue(shown.find(), plot.describe(scene));
    assertEquals(
        1,
        Double.parseDouble(shown.group(1)) / (8 / Math.sqrt(27) * 1000 * G * Math.pow(0.02, 1.5)),
        0.02);
  }

  private static Observation row(double frequency, double depth) {
    return Gauges.row(0.01, 1 / frequency, new WaveTrain(1, 1), depth, 1);
  }

  private static double slider(String name, double share) {
    String[] parts = Presets.scenario("waves").get("p." + name).split(":");
    return (1 - share) * Double.parseDouble(parts[1]) + share * Double.parseDouble(parts[2]);
  }

  /** By Newton's method, apart from the product's. */
  private static double airyLength(double frequency, double depth) {
    double deep = Math.pow(2 * Math.PI * frequency, 2) * depth / G;
    double kd = Math.max(deep, Math.sqrt(deep));
    for (int i = 0; i < 30; i++) {
      kd -= (kd * Math.tanh(kd) - deep) / (Math.tanh(kd) + kd / Math.pow(Math.cosh(kd), 2));
    }
    return 2 * Math.PI * depth / kd;
  }
}
