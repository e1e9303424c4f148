package solitonlab.kdv.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitonlab.formula.Evaluator;
import solitonlab.formula.FormulaParser;
import solitonlab.formula.Scope;
import solitonlab.grid.Domain;
import solitonlab.grid.Profile;
import solitonlab.model.Field;
import solitonlab.model.Problem;
import solitonlab.model.read.Constants;
import solitonlab.model.read.FormulaProfile;
import solitonlab.model.read.Mistakes;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.WaveFunctions;
import solitonlab.scenario.data.DataLayers;
import solitonlab.text.Numbers;

/** Reads the initial conditions and exact solutions, and tries them at a few hundred places. */
public final class FieldReader {
  /** A wave this tall needs more steps than anyone can wait for. */
  static final double MAX_HEIGHT = 1e5;

  private static final int LINE_SAMPLES = 256;
  private static final int PLANE_SAMPLES = 32;
  private static final Profile STAND_IN = (x, y, t) -> 0;

  private final Scenario scenario;
  private final Mistakes mistakes;
  private final EquationTerms terms;
  private final Problem problem;
  private final Scope scope;
  private final double[][] places;

  /**
   * @param problem all but the fields
   */
  FieldReader(
      Scenario scenario,
      Constants constants,
      Mistakes mistakes,
      EquationTerms terms,
      Problem problem) {
    this.scenario = scenario;
    this.mistakes = mistakes;
    this.terms = terms;
    this.problem = problem;
    this.places = places(problem.domain());
    List<Profile> layers =
        scenario.has("data")
            ? mistakes.attempt("data", List.of(), () -> DataLayers.decode(scenario.get("data")))
            : List.of();
    this.scope = WaveFunctions.withData(constants.scope(variables(scenario)), layers);
  }

  public static List<String> variables(Scenario scenario) {
    return scenario.isPlane() ? List.of("x", "y", "t") : List.of("x", "t");
  }

  List<Field> read() {
    List<Field> fields = new ArrayList<>();
    double[][] states = new double[terms.unknowns().size()][];
    for (int field = 0; field < states.length; field++) {
      String exactKey = field == 0 ? "exact" : "exactv";
      String initialKey = field == 0 ? "u0" : "v0";
      states[field] = new double[places.length];
      Profile exact = scenario.has(exactKey) ? profile(exactKey, states[field]) : null;
      boolean implied = exact != null && !scenario.has(initialKey);
      fields.add(
          new Field(exact != null && implied ? exact : profile(initialKey, states[field]), exact));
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
   * Solitary waves may be slow to compute, so a formula with one is tried only once it is known.
   */
  private Profile checked(String key, double[] samples) {
    List<LazyWave> waves = new ArrayList<>();
    boolean trusted = mistakes.isEmpty();
    Scope full = WaveFunctions.withSolitons(scope, key, terms, problem, waves);
    Profile profile = new FormulaProfile(FormulaParser.parse(scenario.get(key), full));
    for (LazyWave wave : waves) {
      if (!trusted || !wave.isReady()) {
        Arrays.fill(samples, Double.NaN);
        return profile;
      }
    }
    for (int i = 0; i < samples.length; i++) {
      samples[i] = profile.at(places[i][0], places[i][1], problem.start());
      if (!Double.isFinite(samples[i])) {
        String id = Double.isNaN(samples[i]) ? "setup.notReal" : "setup.infinite";
        throw Mistakes.of(id, describe(scenario.isPlane() ? "xy" : "x", places[i]));
      }
    }
    checkHeight(Interval.spanning(samples).magnitude());
    return profile;
  }

  public static void checkHeight(double height) {
    if (height > MAX_HEIGHT) {
      throw Mistakes.of("setup.tooTall", Numbers.significant(height, 3));
    }
  }

  /** States that are NaN have not been sampled. */
  private void checkFluxes(double[][] states) {
    for (int k = 0; k < terms.fluxes().size(); k++) {
      double[] values = new double[places.length];
      Evaluator.of(terms.fluxes().get(k), terms.unknowns()).values(states, values);
      for (int i = 0; i < values.length; i++) {
        double[] state = {states[0][i], states[states.length - 1][i]};
        if (!Double.isFinite(values[i]) && !Double.isNaN(state[0] + state[1])) {
          String where = describe(terms.isPair() ? "uv" : "u", state);
          mistakes.add(terms.keys().get(k), "setup.fluxNotReal", where);
          break;
        }
      }
    }
  }

  private static String describe(String letters, double[] values) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < letters.length(); i++) {
      parts.add(letters.charAt(i) + " = " + Numbers.significant(values[i], 4));
    }
    return String.join(", ", parts);
  }

  /** Pairs of x and y, spread evenly over the domain. */
  public static double[][] places(Domain domain) {
    Interval y = domain.y();
    int across = y == null ? LINE_SAMPLES : PLANE_SAMPLES;
    double[][] places = new double[y == null ? across : across * across][2];
    for (int i = 0; i < places.length; i++) {
      int row = i / across;
      places[i][0] = domain.x().from() + domain.x().length() * (i % across) / across;
      places[i][1] = y == null ? 0 : y.from() + y.length() * row / across;
    }
    return places;
  }
}
