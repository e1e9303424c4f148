package solitonlab.tank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.Sweep;
import solitonlab.model.Frame;
import solitonlab.numerics.Bisection;
import solitonlab.numerics.Interval;
import solitonlab.numerics.RealFft;
import solitonlab.numerics.Vectors;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.read.Parameter;
import solitonlab.solver.ChangedRun;

/** The preset "waves" over the whole range of its sliders. */
class WaveTrainTest {
  private static final double G = 9.81;
  private static final int PLACES = 41;
  private static final int SAMPLES = 32;

  /** By then the slowest front has left the tank, with the ripples behind it. */
  private static final double SETTLED = 30;

  /** The corners of the sliders' range, and its middle. */
  static List<double[]> settings() {
    List<Parameter> sliders = Parameter.all(Presets.scenario("waves"));
    List<double[]> settings = new ArrayList<>();
    for (int corner = 0; corner <= 8; corner++) {
      double[] values = new double[3];
      for (Parameter slider : sliders) {
        int i = List.of("amplitude", "frequency", "depth").indexOf(slider.name());
        double share = corner == 8 ? 0.5 : corner >> i & 1;
        values[i] = slider.min() + share * (slider.max() - slider.min());
      }
      settings.add(values);
    }
    return Sweep.cases(3, settings);
  }

  private static String keys(double[] sliders) {
    return "p.amplitude=" + sliders[0] + "&p.frequency=" + sliders[1] + "&p.depth=" + sliders[2];
  }

  /** The surface at even places, and at even times through one period. */
  private static double[][] film(ChangedRun run, double from, double frequency) {
    double[][] film = new double[PLACES][SAMPLES];
    for (int j = 0; j < SAMPLES; j++) {
      run.at(from + j / frequency / SAMPLES);
      for (int i = 0; i < PLACES; i++) {
        film[i][j] = run.surface(20.0 * i / (PLACES - 1));
      }
    }
    return film;
  }

  private static double harmonic(double[] record, int which) {
    double[] parts = new RealFft(SAMPLES).coefficients(record);
    double[] pure = new double[SAMPLES];
    Arrays.setAll(pure, j -> Math.cos(2 * Math.PI * j / SAMPLES));
    return Math.hypot(parts[2 * which], parts[2 * which + 1])
        / new RealFft(SAMPLES).coefficients(pure)[2];
  }

  /** Where the surface falls through 0, from left to right. */
  private static List<Double> fronts(ChangedRun run) {
    List<Double> fronts = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      if (run.surface(i / 2.0) > 0 && run.surface((i + 1) / 2.0) <= 0) {
        fronts.add(Bisection.boundary(x -> run.surface(x) > 0, i / 2.0, (i + 1) / 2.0));
      }
    }
    return fronts;
  }

  private static void assertCleanSine(ChangedRun run, double from, double[] sliders) {
    double frequency = sliders[1];
    double worstHeight = 0;
    double worstHarmonic = 0;
    for (double[] record : film(run, from, frequency)) {
      double height = Interval.spanning(record).length() / (0.02 * sliders[0]);
      worstHeight = Math.max(worstHeight, Math.abs(height - 1));
      worstHarmonic = Math.max(worstHarmonic, harmonic(record, 2) / harmonic(record, 1));
    }
    // A pupil's three measurements: a ruler between two fronts, and a stopwatch on one of them.
    double time = from + 1 / frequency;
    do {
      run.at(time += 0.05);
    } while (fronts(run).size() < 2 || fronts(run).get(0) > 2);
    double start = fronts(run).get(0);
    double wavelength = fronts(run).get(1) - start;
    double speed = 0;
    for (double x = start, began = time; x < 16; speed = (x - start) / (time - began)) {
      run.at(time += 0.1);
      double behind = x;
      x = fronts(run).stream().filter(front -> front > behind).findFirst().orElseThrow();
    }
    double k = Theory.wavenumber(G, 2 * Math.PI * frequency, sliders[2]);
    if (System.getProperty("tank.print") != null) {
      System.out.printf(
          "%s: height %.4f, harmonic %.4f, v/fλ %.4f, λ/Airy's %.4f%n",
          keys(sliders),
          worstHeight,
          worstHarmonic,
          speed / frequency / wavelength,
          wavelength * k / 2 / Math.PI);
    }
    assertEquals(0, worstHeight, 0.03);
    assertEquals(0, worstHarmonic, 0.05);
    assertEquals(1, speed / (frequency * wavelength), 0.01);
    assertEquals(1, wavelength * k / (2 * Math.PI), 0.03);
  }

  @ParameterizedTest
  @MethodSource("settings")
  void theWaveIsACleanSineOfTheSlidersHeight(double[] sliders) {
    assertCleanSine(new ChangedRun("preset=waves&" + keys(sliders)), SETTLED, sliders);
  }

  @Test
  void theWaveIsThereFromTheStartAndGoesOnAsItIs() {
    ChangedRun run = new ChangedRun("preset=waves");
    double omega = 2 * Math.PI * 0.4;
    double k = Theory.wavenumber(G, omega, 1.5);
    for (double time = 0.01; time < 12; time += 0.7) {
      run.at(time);
      for (double x = 0; x <= 10; x++) {
        assertEquals(0.006 * Math.sin(omega * time - k * x), run.surface(x), 0.1 * 0.006);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("settings")
  void andSoItIsAfterTheSlidersWereDragged(double[] sliders) {
    ChangedRun run = new ChangedRun("preset=waves");
    double[] first = {0.6, 0.4, 1.5};
    for (int i = 1; i <= 10; i++) {
      double[] passing = new double[3];
      Vectors.combine(passing, 1 - i / 10.0, first, i / 10.0, sliders);
      run.change(12 + 0.1 * i, keys(passing));
    }
    assertCleanSine(run, 13 + SETTLED, sliders);
  }

  /** A sine of amplitude a moves no faster than 2πfa. */
  @ParameterizedTest
  @CsvSource({
    "p.frequency=0.3, p.frequency=0.6, 0.6",
    "p.frequency=0.6, p.frequency=0.3, 0.6",
    "p.depth=1, p.depth=2, 0.4",
    "p.depth=2, p.depth=1, 0.4"
  })
  void aSliderThatLeapsMakesNoJerkAndNoSplash(String before, String after, double frequency) {
    ChangedRun run = new ChangedRun("preset=waves&" + before);
    run.at(30.3);
    double last = run.surface(0);
    run.change(30.3001, after);
    double tallest = 0;
    double fastest = 0;
    for (int i = 1; i <= 200; i++) {
      Frame frame = run.at(30.3 + 0.05 * i);
      tallest = Math.max(tallest, Interval.spanning(frame.fields()[0]).magnitude());
      fastest = Math.max(fastest, Math.abs(run.surface(0) - last) / 0.05);
      last = run.surface(0);
    }
    // Long waves that overtake short ones add to them, which is no splash.
    assertTrue(tallest < 1.3 * 0.006 || after.equals("p.frequency=0.3"), "" + tallest);
    assertTrue(fastest < 1.25 * 2 * Math.PI * frequency * 0.006, "" + fastest);
  }
}
