package solitonlab.kdv.read;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.kdv.solitary.KdvSolitons;
import solitonlab.kdv.solitary.PeriodicWave;
import solitonlab.model.Problem;
import solitonlab.model.SolitaryWave;
import solitonlab.model.SolitaryWaves;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/** One soliton(…) of a formula. Its wave is computed at first use, and kept for later scenarios. */
public final class LazyWave implements Profile {
  private static final int KEPT = 64;
  private static final Map<Shape, Outcome> RECENT = new LinkedHashMap<>();

  private final String key;
  private final Problem problem;
  private final Shape shape;
  private final double centreX;
  private final double centreY;
  private @Nullable Profile placed;

  /** The period is infinite unless the wave is found on the ring itself. */
  private record Shape(EquationTerms terms, double height, double period) {}

  private record Outcome(@Nullable SolitaryWave wave, Message failure) {}

  public LazyWave(
      String key, EquationTerms terms, Problem problem, double height, double x, double y) {
    this.key = key;
    this.problem = problem;
    double period =
        terms.phaseSpeed() == null ? Double.POSITIVE_INFINITY : problem.domain().x().length();
    this.shape = new Shape(terms.unforced(), height, period);
    this.centreX = x;
    this.centreY = y;
  }

  /**
   * Whether {@link #at} would answer at once: only fifth-order, nonlocal and round waves need a
   * search.
   */
  boolean isReady() {
    return SolitaryWaves.in(problem.model()).isQuick() || RECENT.containsKey(shape);
  }

  /** Throws an InputException if the equation has no such wave. */
  @Override
  public double at(double x, double y, double t) {
    if (placed == null) {
      placed = place(wave());
    }
    return placed.at(x, y, t);
  }

  private Profile place(SolitaryWave wave) {
    Side ring = problem.domain().x();
    if (Double.isFinite(shape.period())) {
      return (x, y, t) -> {
        double ahead = ring.shortest(x - centreX - wave.speed() * (t - problem.start()));
        return wave.shape().applyAsDouble(Math.abs(ahead));
      };
    }
    boolean quick = SolitaryWaves.in(problem.model()).isQuick();
    SolitaryWave single =
        problem.domain().isPlane()
            ? wave
            : PeriodicWave.of(shape.terms().equation(), wave, ring.length(), quick);
    return single.placed(problem.domain(), centreX, centreY, problem.start());
  }

  private SolitaryWave wave() {
    Outcome outcome = RECENT.remove(shape);
    if (outcome == null) {
      try {
        outcome =
            new Outcome(
                KdvSolitons.of(shape.terms().equation(), shape.height(), shape.period()),
                Message.of(""));
      } catch (InputException none) {
        outcome = new Outcome(null, none.reason());
      }
    }
    RECENT.put(shape, outcome);
    if (RECENT.size() > KEPT) {
      RECENT.remove(RECENT.keySet().iterator().next());
    }
    SolitaryWave wave = outcome.wave();
    if (wave == null) {
      throw new InputException(key, outcome.failure());
    }
    return wave;
  }
}
