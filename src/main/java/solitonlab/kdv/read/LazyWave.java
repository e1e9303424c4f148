package solitonlab.kdv.read;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Profile;
import solitonlab.kdv.solitary.PeriodicWave;
import solitonlab.model.Problem;
import solitonlab.model.SolitaryWave;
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

  private record Shape(EquationTerms terms, double height) {}

  private record Outcome(@Nullable SolitaryWave wave, Message failure) {}

  public LazyWave(
      String key, EquationTerms terms, Problem problem, double height, double x, double y) {
    this.key = key;
    this.problem = problem;
    this.shape = new Shape(terms, height);
    this.centreX = x;
    this.centreY = y;
  }

  /** Whether {@link #at} would answer at once: only fifth-order and round waves need a search. */
  boolean isReady() {
    return problem.model().solitaryWaves().isQuick() || RECENT.containsKey(shape);
  }

  /** Throws an InputException if the equation has no such wave. */
  @Override
  public double at(double x, double y, double t) {
    if (placed == null) {
      SolitaryWave wave = wave();
      if (!problem.domain().isPlane()) {
        boolean quick = problem.model().solitaryWaves().isQuick();
        wave =
            PeriodicWave.of(shape.terms().equation(), wave, problem.domain().x().length(), quick);
      }
      placed = wave.placed(problem.domain(), centreX, centreY, problem.start());
    }
    return placed.at(x, y, t);
  }

  private SolitaryWave wave() {
    Outcome outcome = RECENT.remove(shape);
    if (outcome == null) {
      try {
        outcome =
            new Outcome(
                problem.model().solitaryWaves().of(shape.height(), centreX), Message.of(""));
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
