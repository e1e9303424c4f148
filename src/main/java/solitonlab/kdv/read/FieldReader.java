package solitonlab.kdv.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import solitonlab.formula.Evaluator;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.grid.Profile;
import solitonlab.kdv.equation.Fields;
import solitonlab.model.Field;
import solitonlab.model.FieldSpec;
import solitonlab.model.Problem;
import solitonlab.model.read.FormulaProfile;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.KeyTexts;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.WaveFormulas;

/** Reads the initial conditions and exact solutions, and tries the fluxes on them. */
final class FieldReader {
  private static final Profile STAND_IN = (x, y, t) -> 0;

  private final KeyTexts keys;
  private final Mistakes mistakes;
  private final EquationTerms terms;
  private final Problem problem;
  private final Scope scope;
  private final int places;

  /** The problem gives the model, the domain and the times. It has no fields yet. */
  FieldReader(KeyReader reader, EquationTerms terms, Problem problem) {
    this.terms = terms;
    this.problem = problem;
    keys = reader.keys();
    mistakes = reader.mistakes();
    scope = reader.waveScope();
    places = WaveFormulas.places(problem.domain()).length;
  }

  List<Field> read() {
    List<Field> fields = new ArrayList<>();
    double[][] states = new double[terms.unknowns().size()][places];
    for (FieldSpec spec : Fields.of(terms.isPair())) {
      double[] samples = states[fields.size()];
      Profile exact = keys.has(spec.exactKey()) ? profile(spec.exactKey(), samples) : null;
      Profile initial =
          exact != null && !keys.has(spec.key()) ? exact : profile(spec.key(), samples);
      fields.add(new Field(spec, initial, exact));
    }
    if (mistakes.isEmpty()) {
      checkFluxes(states);
    }
    return fields;
  }

  private Profile profile(String key, double[] samples) {
    return mistakes.attempt(key, STAND_IN, () -> checked(key, samples));
  }

  /**
   * Reads a key's formula, and fills the samples with its values. They are NaN if the formula has a
   * solitary wave that is slow to compute and not yet known.
   */
  private Profile checked(String key, double[] samples) {
    List<LazyWave> waves = new ArrayList<>();
    boolean trusted = mistakes.isEmpty();
    int count = problem.domain().isPlane() ? 3 : 2;
    Function<double[], Profile> soliton =
        numbers -> {
          waves.add(new LazyWave(key, terms, problem, numbers[0], numbers[1], numbers[2]));
          return waves.get(waves.size() - 1);
        };
    Scope full = WaveFormulas.withSoliton(scope, count, count, soliton);
    Profile profile = new FormulaProfile(FormulaParser.parse(keys.get(key), full));
    for (LazyWave wave : waves) {
      if (!trusted || !wave.isReady()) {
        Arrays.fill(samples, Double.NaN);
        return profile;
      }
    }
    double[] tried = WaveFormulas.tried(profile, problem.domain(), problem.start());
    System.arraycopy(tried, 0, samples, 0, places);
    return profile;
  }

  /** States that are NaN have not been sampled. */
  private void checkFluxes(double[][] states) {
    for (int k = 0; k < terms.fluxes().size(); k++) {
      double[] values = new double[places];
      Evaluator.of(terms.fluxes().get(k), terms.unknowns()).values(states, values);
      for (int i = 0; i < values.length; i++) {
        double[] state = {states[0][i], states[states.length - 1][i]};
        if (!Double.isFinite(values[i]) && !Double.isNaN(state[0] + state[1])) {
          String where = WaveFormulas.describe(terms.unknowns(), state);
          mistakes.add(terms.keys().get(k), "setup.fluxNotReal", where);
          break;
        }
      }
    }
  }
}
