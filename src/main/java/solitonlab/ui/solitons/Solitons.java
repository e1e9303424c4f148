package solitonlab.ui.solitons;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.Crests;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.SolitaryWaves;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.edit.SolitonTerms;
import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.ui.gesture.Rounding;

/**
 * The solitons that a run starts with. They are the soliton(…) terms of its formula or, where the
 * formula spells out the same wave in other words, the terms that the first edit will write.
 */
public record Solitons(Scenario scenario, List<Term> terms, List<Boolean> leftward) {
  /** A wave is taken for a sum of solitons if it is this close to one, against its height. */
  private static final double LIKENESS = 0.02;

  private static final int MOST_RECOGNISED = 4;

  static Solitons written(Scenario scenario) {
    SolitonTerms found = SolitonTerms.of(scenario);
    List<Boolean> leftward = new ArrayList<>();
    for (int i = 0; i < found.list().size(); i++) {
      leftward.add(found.isLeftward(i));
    }
    return new Solitons(scenario, found.list(), leftward);
  }

  /** The first frame's crests as terms, or none if the wave is anything more than those. */
  static List<Term> recognise(Problem problem, Frame first) {
    // A hump of water that is at rest is no solitary wave, whatever its shape.
    if (problem.shownCount() > 1) {
      return List.of();
    }
    List<Crest> crests = Crests.of(first, 0);
    if (crests.size() > MOST_RECOGNISED) {
      return List.of();
    }
    List<Term> terms = new ArrayList<>();
    double[] rest = first.fields()[0].clone();
    for (Crest crest : crests) {
      double x = Rounding.snapped(crest.x(), Rounding.step(problem.domain().x().range()) / 10);
      Term term = new Term(Numbers.rounded(crest.height(), 3), x, 0);
      Profile shape = quickShape(problem, term);
      if (shape == null) {
        return List.of();
      }
      double[] values = first.grid().interpolate(shape, problem.start());
      for (int i = 0; i < rest.length; i++) {
        rest[i] -= values[i];
      }
      terms.add(term);
    }
    double height = Interval.spanning(first.fields()[0]).magnitude();
    return Interval.spanning(rest).magnitude() <= LIKENESS * height ? terms : List.of();
  }

  /** The scenario with its initial condition rewritten as these terms. */
  static Solitons spelledOut(Scenario scenario, List<Term> terms) {
    Scenario rewritten = Edits.initial(scenario, "0");
    for (Term term : terms) {
      rewritten = SolitonTerms.of(rewritten).add(term);
    }
    return new Solitons(rewritten, terms, Collections.nCopies(terms.size(), false));
  }

  /** The term's wave, or null if there is none or it would take an iteration to find. */
  static @Nullable Profile quickShape(Problem problem, Term term) {
    try {
      return isQuick(problem)
          ? SolitaryWaves.in(problem.model())
              .of(term.height(), term.x())
              .placed(problem.domain(), term.x(), term.y(), problem.start())
          : null;
    } catch (InputException none) {
      return null;
    }
  }

  /** Whether a quick look finds no solitary wave of either sign, low or high. */
  static boolean areImpossible(Problem problem) {
    boolean impossible = isQuick(problem);
    for (double height : new double[] {1, -1, 0.01, -0.01, 100, -100}) {
      impossible =
          impossible
              && objection(problem, new Term(height, problem.domain().x().from(), 0)) != null;
    }
    return impossible;
  }

  /** Whether the model's solitary waves are found without an iteration. */
  public static boolean isQuick(Problem problem) {
    return SolitaryWaves.in(problem.model()).isQuick();
  }

  /** Why the equation has no such solitary wave, or null if it has one. */
  public static @Nullable Message objection(Problem problem, Term term) {
    try {
      SolitaryWaves.in(problem.model()).of(term.height(), term.x());
      return null;
    } catch (InputException none) {
      return none.reason();
    }
  }

  /** The term that has travelled to this crest by the given time, or -1. */
  int origin(Problem problem, Crest crest, double time) {
    Side side = problem.domain().x();
    int origin = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      double unlikeness = Math.abs(crest.height() / term.height() - 1);
      if (unlikeness < 0.3 && objection(problem, term) == null) {
        double speed = SolitaryWaves.in(problem.model()).of(term.height(), term.x()).speed();
        double astray =
            side.shortest(
                term.x()
                    + (leftward.get(i) ? -speed : speed) * (time - problem.start())
                    - crest.x());
        double distance = Math.abs(astray) + Math.abs(term.y() - crest.y());
        double mismatch = unlikeness + distance / side.length();
        origin = mismatch < least ? i : origin;
        least = Math.min(least, mismatch);
      }
    }
    return origin;
  }

  Scenario add(Term term) {
    return SolitonTerms.of(scenario).add(term);
  }

  Scenario replace(int index, Term term) {
    return SolitonTerms.of(scenario).replace(index, term);
  }

  Scenario turn(int index) {
    return SolitonTerms.of(scenario).turn(index);
  }

  Scenario remove(int index) {
    return SolitonTerms.of(scenario).remove(index);
  }
}
