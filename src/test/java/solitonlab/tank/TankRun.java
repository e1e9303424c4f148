package solitonlab.tank;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import solitonlab.analysis.measure.GaugeLog;
import solitonlab.model.Frame;
import solitonlab.model.Readout;
import solitonlab.model.ScriptResults;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Polyline;
import solitonlab.numerics.Vectors;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;

/** A tank's run on the JVM, read as a script would read it. */
public final class TankRun {
  public final Setup setup;
  public final Frame first;
  public final Frame last;
  public final double[] times;
  public final double[][] gauges;

  public TankRun(String link, double... places) {
    setup = Link.setup(link);
    Simulation simulation = setup.simulation();
    GaugeLog log = new GaugeLog(setup.problem(), places);
    first = simulation.frame();
    while (!simulation.finished()) {
      simulation.step();
      if (log.hasGauges()) {
        log.add(setup.problem(), simulation.frame());
      }
    }
    last = simulation.frame();
    times = log.times();
    gauges = log.records();
  }

  public Readout readout() {
    return setup.problem().model().readout();
  }

  /** At the nodes, at the end. */
  public double[] surface() {
    return readout().nodal(last, TankFields.SURFACE);
  }

  public double runup() {
    return ((ScriptResults) setup.problem().model()).results(last).get("runup");
  }

  /** max|η - truth| / max|truth| at the end. */
  public double surfaceError(DoubleUnaryOperator truth) {
    double[] expected = Arrays.stream(last.grid().x().nodes()).map(truth).toArray();
    return Vectors.distance(surface(), expected) / Interval.spanning(expected).magnitude();
  }

  /** ∫|h - truth| / ∫truth at the end. */
  public double depthError(DoubleUnaryOperator truth) {
    double[] expected = Arrays.stream(last.grid().x().nodes()).map(truth).toArray();
    double[] gaps = new double[expected.length];
    Arrays.setAll(gaps, i -> Math.abs(last.fields()[TankFields.DEPTH][i] - expected[i]));
    return last.grid().integral(gaps) / last.grid().integral(expected);
  }

  /** The amplitude of a gauge's record at an angular frequency, over a time up to the end. */
  public double amplitude(int gauge, double frequency, double duration) {
    double cosine = 0;
    double sine = 0;
    // The trapezoidal rule at the steps themselves. Lines between them would cut the crests.
    double start = last.time() - duration;
    for (int i = 1; i < times.length; i++) {
      double from = Math.max(start, times[i - 1]);
      for (double time : from < times[i] ? new double[] {from, times[i]} : new double[0]) {
        double area = (times[i] - from) / 2 * Polyline.interpolate(times, gauges[gauge], time);
        cosine += area * Math.cos(frequency * time);
        sine += area * Math.sin(frequency * time);
      }
    }
    return 2 * Math.hypot(cosine, sine) / duration;
  }

  /** With -Dtank.print each figure is listed, as in docs/numerics/verification.md. */
  public double report(String name, double figure) {
    if (System.getProperty("tank.print") != null) {
      System.out.printf(
          "%s: %.4g (%d cells, %d steps)%n", name, figure, last.grid().x().cells(), last.steps());
    }
    return figure;
  }
}
