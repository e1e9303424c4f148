package solitonlab.kdv;

import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.WaveSize;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.NodalSource;
import solitonlab.kdv.equation.Source;
import solitonlab.kdv.settings.Limiting;
import solitonlab.kdv.settings.Method;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.model.Problem;
import solitonlab.model.State;
import solitonlab.model.StepRule;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** Says why a run cannot go on, and what to change. */
public final class KdvFailures {
  private KdvFailures() {}

  public static void requireFinite(Problem problem, Equation equation, State first) {
    Grid grid = first.grid();
    double[][] fields = first.values();
    double[][] fluxes = Vectors.copyOf(fields);
    for (int field = 0; field < fields.length; field++) {
      int node = firstUndefined(fields[field]);
      if (node >= 0) {
        throw new InputException(
            problem.spec(field).key(),
            Message.of("run.undefinedStart", text(grid.x().node(node % grid.x().size()))));
      }
    }
    for (int direction = 0; direction < grid.axes().size(); direction++) {
      equation.fluxes().get(direction).evaluate(fields, fluxes);
      for (int field = 0; field < fields.length; field++) {
        int node = firstUndefined(fluxes[field]);
        if (node >= 0) {
          throw new InputException(
              direction == 1 ? "fluxy" : field == 0 ? "flux" : "fluxv",
              Message.of("run.undefinedFlux", text(fields[0][node])));
        }
      }
    }
    requireFiniteSource(equation, first);
  }

  private static void requireFiniteSource(Equation equation, State state) {
    double time = state.time();
    NodalSource source = NodalSource.of(equation, state);
    double[][] rates = source == null ? new double[0][] : source.at(time, state.values());
    for (int field = 0; field < rates.length; field++) {
      int node = firstUndefined(rates[field]);
      if (node >= 0) {
        Axis x = state.grid().x();
        throw new InputException(
            Source.KEYS.get(field),
            Message.of(
                "run.undefinedSource",
                text(x.node(node % x.size())),
                text(time),
                text(state.values()[0][node])));
      }
    }
  }

  public static InputException steepFlux(double time) {
    return new InputException("flux", Message.of("run.steepFlux", text(time)));
  }

  /** Blames the setting that most likely let the solution run away. */
  public static InputException blowUp(
      Equation equation, SchemeSettings settings, State last, double stableStep) {
    double time = last.time();
    if (isNearUndefined(equation, last.values())) {
      return new InputException("flux", Message.of("run.leftFlux", text(time)));
    }
    String when = text(time);
    if (settings.stepRule() instanceof StepRule.Fixed fixed && fixed.step() > stableStep) {
      return new InputException("dt", Message.of("run.blowUp.step", when));
    }
    if (settings.cfl().isPresent()) {
      return new InputException("cfl", Message.of("run.blowUp.cfl", when));
    }
    if (equation.phaseSpeed() != null && equation.isConservative() && settings.cells().isEmpty()) {
      return new InputException("u0", Message.of("run.blowUp.breaking", when));
    }
    if (equation.source() != null) {
      return new InputException("source", Message.of("run.blowUp.source", when));
    }
    if (settings.method() == Method.FEM
        && settings.limiting() == Limiting.NONE
        && settings.scheme().allowsLimiter()) {
      return new InputException("limiter", Message.of("run.blowUp.limiter", when));
    }
    return settings.cells().isEmpty()
        ? new InputException("u0", Message.of("run.blowUp.wave", when))
        : new InputException("cells", Message.of("run.blowUp.cells", when));
  }

  /** Whether the flux is not a number just beyond the range of the fields. */
  private static boolean isNearUndefined(Equation equation, double[][] fields) {
    double[][] ends = new double[fields.length][];
    for (int field = 0; field < fields.length; field++) {
      Interval range = Interval.spanning(fields[field]);
      ends[field] =
          new double[] {range.from() - range.length() / 20, range.to() + range.length() / 20};
    }
    double[][] fluxes = Vectors.copyOf(ends);
    equation.fluxes().get(0).evaluate(ends, fluxes);
    return Double.isNaN(WaveSize.of(fluxes));
  }

  private static int firstUndefined(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        return i;
      }
    }
    return -1;
  }

  private static String text(double value) {
    return Numbers.significant(value, 4);
  }
}
