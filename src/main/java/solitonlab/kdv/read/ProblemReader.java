package solitonlab.kdv.read;

import java.util.List;
import solitonlab.grid.Domain;
import solitonlab.kdv.equation.Equation;
import solitonlab.model.Problem;
import solitonlab.model.read.Constants;
import solitonlab.model.read.Mistakes;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.text.Strings;

/** Reads the keys that say what to solve, and refuses what is ill-posed or unsupported. */
public final class ProblemReader {
  private static final Interval STAND_IN = new Interval(0, 1);
  private static final double SHORTEST_DOMAIN = 1e-9;
  private static final double FARTHEST = 1e12;

  private final Scenario scenario;
  private final Constants constants;
  private final Mistakes mistakes;

  public ProblemReader(Scenario scenario, Constants constants, Mistakes mistakes) {
    this.scenario = scenario;
    this.constants = constants;
    this.mistakes = mistakes;
  }

  public Problem read() {
    EquationTerms terms = EquationTerms.read(scenario, constants, mistakes);
    Equation equation = terms.equation();
    checkCombination(terms);
    Domain domain = new Domain(side("x"), scenario.isPlane() ? side("y") : null);
    Interval times = mistakes.attempt("t", STAND_IN, this::times);
    Problem bare = new Problem(equation, domain, times.from(), times.to(), List.of());
    FieldReader reader = new FieldReader(scenario, constants, mistakes, terms, bare);
    return new Problem(equation, domain, times.from(), times.to(), reader.read());
  }

  private void checkCombination(EquationTerms terms) {
    if (terms.nu() < 0) {
      mistakes.add("nu", "setup.negativeNu");
    }
    if (terms.mu() < 0) {
      mistakes.add("mu", "setup.negativeMu");
    }
    if (scenario.isPlane() && scenario.isPair()) {
      mistakes.add(scenario.has("v0") ? "v0" : "exactv", "setup.planePair");
    }
    if (scenario.isPlane() && terms.beta() != 0) {
      mistakes.add("beta", "setup.planeTerm", "beta");
    }
    if (scenario.isPlane() && terms.mu() != 0) {
      mistakes.add("mu", "setup.planeTerm", "mu");
    }
    if (!scenario.isPlane() && !scenario.get("fluxy").trim().equals("0")) {
      mistakes.add("fluxy", "setup.fluxyAlone");
    }
    if (!scenario.isPair() && !scenario.get("fluxv").trim().equals("0")) {
      mistakes.add("fluxv", "setup.fluxvAlone");
    }
  }

  private Interval side(String key) {
    return mistakes.attempt(key, STAND_IN, () -> period(scenario.get(key)));
  }

  private Interval period(String text) {
    if (Strings.split(text, ':').size() != 2) {
      throw Mistakes.of("setup.rangeForm", "-10:10");
    }
    Interval side = new Interval(constants.part(text, 0), constants.part(text, 1));
    if (side.length() <= 0) {
      throw Mistakes.of(side.length() < 0 ? "setup.reversedDomain" : "setup.emptyDomain");
    }
    if (side.magnitude() > FARTHEST
        || side.length() < SHORTEST_DOMAIN * Math.max(1, side.magnitude())) {
      throw Mistakes.of("setup.domainScale");
    }
    return side;
  }

  private Interval times() {
    String text = scenario.get("t");
    List<String> parts = Strings.split(text, ':');
    if (parts.size() != 2) {
      throw Mistakes.of("setup.rangeForm", "0:2");
    }
    boolean endless = Constants.isInfinity(parts.get(1)) && !parts.get(1).contains("-");
    Interval times =
        new Interval(
            constants.part(text, 0), endless ? Double.POSITIVE_INFINITY : constants.part(text, 1));
    if (times.length() < 0) {
      throw Mistakes.of("setup.reversedTime");
    }
    if (Math.abs(times.from()) > FARTHEST) {
      throw Mistakes.of("setup.timeScale");
    }
    return times;
  }
}
