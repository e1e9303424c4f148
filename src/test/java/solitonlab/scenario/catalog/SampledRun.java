package solitonlab.scenario.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.Crests;
import solitonlab.basin.BasinModel;
import solitonlab.grid.Curve;
import solitonlab.model.Diagnosis;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;

/** A run of a scenario, as a frame at or just after each hundredth of its span. */
public record SampledRun(Scenario scenario, Setup setup, List<Frame> frames) {
  public static SampledRun of(Scenario scenario) {
    return of(scenario, 100);
  }

  static SampledRun of(Scenario scenario, int parts) {
    Setup setup = Setup.of(scenario);
    Simulation simulation = setup.simulation();
    List<Frame> frames = new ArrayList<>(List.of(simulation.frame()));
    // An endless run is sampled for three spans. A basin's are longer, so two will do.
    int spans = setup.problem().model() instanceof BasinModel ? 2 : 3;
    while (!simulation.finished() && frames.size() <= spans * parts) {
      simulation.step();
      double share = (simulation.time() - setup.problem().start()) / simulation.horizon();
      if (parts * share >= frames.size() - 1e-9 || simulation.finished()) {
        frames.add(simulation.frame());
      }
    }
    return new SampledRun(scenario, setup, frames);
  }

  /** The same scenario with some keys changed. */
  public SampledRun retake(String link) {
    return of(Link.read(Link.write(scenario) + "&" + link).accepted());
  }

  public Frame first() {
    return frames.get(0);
  }

  public Frame last() {
    return frames.get(frames.size() - 1);
  }

  public Frame near(double time) {
    return Collections.min(frames, Comparator.comparing(frame -> Math.abs(frame.time() - time)));
  }

  /** The ids of the warnings that a visitor would meet. */
  public Set<String> warnings() {
    Set<String> ids = new HashSet<>();
    setup.warnings().forEach(warning -> ids.add(warning.id()));
    for (int i = 0; i < frames.size(); i += 10) {
      Diagnosis.of(setup.discretization())
          .warnings(frames.get(i))
          .forEach(warning -> ids.add(warning.message().id()));
    }
    return ids;
  }

  public static Curve curve(Frame frame) {
    return frame.grid().x().curve(frame.fields()[0]);
  }

  public static Interval range(Frame frame) {
    return Interval.spanning(frame.fields()[0]);
  }

  /** From left to right. */
  public static List<Crest> crestsAbove(double level, Frame frame) {
    return Crests.of(frame, 0).stream().filter(crest -> crest.height() > level).toList();
  }

  public static Crest tallest(Frame frame) {
    return Collections.max(Crests.of(frame, 0), Comparator.comparing(Crest::height));
  }

  /** The length over which u exceeds a level. */
  public static double widthAbove(double level, Frame frame) {
    double[] above = Arrays.stream(frame.fields()[0]).map(u -> u > level ? 1 : 0).toArray();
    return frame.grid().integral(above);
  }

  /** The largest difference of u from a function, over the nodes. */
  public static double distance(Frame frame, DoubleUnaryOperator expected) {
    double largest = 0;
    for (int i = 0; i < frame.grid().size(); i++) {
      double x = frame.grid().x().node(i);
      largest = Math.max(largest, Math.abs(frame.fields()[0][i] - expected.applyAsDouble(x)));
    }
    return largest;
  }
}
