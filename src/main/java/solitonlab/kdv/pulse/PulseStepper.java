package solitonlab.kdv.pulse;

import java.util.List;
import solitonlab.grid.Grid;
import solitonlab.kdv.equation.NodalSource;
import solitonlab.model.Problem;
import solitonlab.model.Stepper;
import solitonlab.numerics.Interval;

/** Takes a step in parts where the source is too sudden for it, and whole everywhere else. */
public final class PulseStepper implements Stepper {
  /** The share of the stable step that a part takes, to be accurate as well. */
  private static final double CAUTION = 0.5;

  /** A wave that needs more steps in one part is blowing up. */
  private static final double MOST_STEPS = 1e4;

  /** A pulse that ends within this share of a step has no say in the size of the next. */
  private static final double AHEAD = 1.0 / 64;

  private final Stepper inner;
  private final NodalSource source;
  private final Pulses pulses;
  private boolean metPulse;

  private PulseStepper(Stepper inner, NodalSource source, Problem problem, Grid grid) {
    this.inner = inner;
    this.source = source;
    pulses = new Pulses(source.source(), problem, grid, inner.values());
  }

  /**
   * Wraps a stepper that has this source, or returns it as it is if the source can have no pulse.
   */
  public static Stepper around(Stepper inner, NodalSource source, Problem problem, Grid grid) {
    return Pulses.arePossibleIn(source.source())
        ? new PulseStepper(inner, source, problem, grid)
        : inner;
  }

  /** Whether a step has been taken in parts since the values were loaded. */
  public boolean hasMetPulse() {
    return metPulse;
  }

  @Override
  public void load(double[][] values) {
    inner.load(values);
    metPulse = false;
  }

  @Override
  public double[][] values() {
    return inner.values();
  }

  @Override
  public void step(double time, double size) {
    pulses.setWave(values());
    List<Interval> parts = pulses.partsOf(time, size);
    if (parts.isEmpty()) {
      inner.step(time, size);
      return;
    }
    parts.forEach(this::cross);
    source.setTime(time + (1 + AHEAD) * size);
    metPulse = true;
  }

  /**
   * Steps through one part, in several steps if the pulse is stiff or raises a wave that needs
   * them.
   */
  private void cross(Interval part) {
    for (double left = part.length(); left > 0; ) {
      source.setTime(part.to() - left / 2);
      double count = Math.ceil(left / (CAUTION * inner.stableStep()));
      double size = count > 1 && left / count > part.length() / MOST_STEPS ? left / count : left;
      inner.step(part.to() - left, size);
      left -= size;
    }
  }

  @Override
  public double stableStep() {
    return inner.stableStep();
  }

  @Override
  public int order() {
    return inner.order();
  }
}
