package solitonlab.scenario.lesson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import solitonlab.basin.BasinFields;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;

/** The last frame of a basin's run and an earlier one, with their crests and calm lines. */
public record BasinStill(Problem problem, Frame before, Frame frame) {
  private static final Map<Scenario, BasinStill> SOLVED = new HashMap<>();

  public static BasinStill of(Scenario scenario) {
    return SOLVED.computeIfAbsent(scenario.solved(), BasinStill::solve);
  }

  private static BasinStill solve(Scenario scenario) {
    Setup setup = Setup.of(scenario);
    Simulation simulation = setup.simulation();
    Frame before = null;
    while (!simulation.finished()) {
      simulation.step();
      if (before == null && simulation.time() > setup.problem().end() - 0.35) {
        before = simulation.frame();
      }
    }
    return new BasinStill(setup.problem(), before, simulation.frame());
  }

  public double surface(double x, double y) {
    return read(frame, BasinFields.SURFACE, x, y);
  }

  public double height(double x, double y) {
    return read(frame, BasinFields.HEIGHT, x, y);
  }

  private double read(Frame shown, int field, double x, double y) {
    return problem.model().readout().curve(shown, field, y).value(x);
  }

  /** Their x, on the line y = 0.5. */
  public List<Double> crests(double from, double to) {
    return peaks(from, to, x -> surface(x, 0.5));
  }

  /** The mean distance between those crests. */
  public double wavelength(double from, double to) {
    List<Double> crests = crests(from, to);
    return (crests.get(crests.size() - 1) - crests.get(0)) / (crests.size() - 1);
  }

  /** The mean of those crests', between the two frames. */
  public double speed(double from, double to) {
    return peaks(from, to, x -> read(before, BasinFields.SURFACE, x, 0.5)).stream()
            .mapToDouble(was -> crests(was, was + 0.25).get(0) - was)
            .average()
            .orElseThrow()
        / (frame.time() - before.time());
  }

  /** The y at which calm lines cross this x, from the middle of the tank upwards. */
  public List<Double> calmPlaces(double x) {
    List<Double> places = peaks(0.52, 0.99, y -> -height(x, y));
    places.removeIf(y -> height(x, y) > 0.4 * height(x, 0.5));
    return places;
  }

  /** The direction in a range, in degrees, in which an arm from x, y lies best along a crest. */
  public double crestFrom(double x, double y, double arm, double from, double to) {
    DoubleUnaryOperator raised =
        degrees ->
            IntStream.rangeClosed(5, 20)
                .mapToDouble(
                    i ->
                        surface(
                            x + arm * i / 20 * Math.cos(Math.toRadians(degrees)),
                            y + arm * i / 20 * Math.sin(Math.toRadians(degrees))))
                .sum();
    return Collections.max(
        peaks(from, to, raised), Comparator.comparingDouble(raised::applyAsDouble));
  }

  /** The places of a function's maxima, to a two-thousandth of the range. */
  static List<Double> peaks(double from, double to, DoubleUnaryOperator function) {
    List<Double> peaks = new ArrayList<>();
    double step = (to - from) / 2000;
    double[] values =
        IntStream.rangeClosed(0, 2000)
            .mapToDouble(i -> function.applyAsDouble(from + i * step))
            .toArray();
    for (int i = 1; i < 2000; i++) {
      if (values[i] > values[i - 1] && values[i] >= values[i + 1]) {
        peaks.add(from + i * step);
      }
    }
    return peaks;
  }
}
