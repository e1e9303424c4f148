package solitonlab.kdv.read;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.print.MathNode;
import solitonlab.grid.Domain;
import solitonlab.grid.Ends;
import solitonlab.grid.Side;
import solitonlab.kdv.KdvDiscretization;
import solitonlab.kdv.KdvMethods;
import solitonlab.kdv.KdvModel;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.Fields;
import solitonlab.kdv.equation.PhaseSpeed;
import solitonlab.model.Discretization;
import solitonlab.model.Field;
import solitonlab.model.FieldSpec;
import solitonlab.model.NamedMethod;
import solitonlab.model.Problem;
import solitonlab.model.read.EquationIdentity;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.KeyTexts;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.ModelReader;
import solitonlab.model.read.Setting;
import solitonlab.model.read.Vocabulary;
import solitonlab.model.read.WaveFormulas;
import solitonlab.model.read.WholeEquation;
import solitonlab.numerics.Interval;
import solitonlab.text.Message;
import solitonlab.text.Strings;

/** Reads a scenario of the KdV family, and refuses what is ill-posed or unsupported. */
public final class KdvReader implements ModelReader, WholeEquation.Owner {
  private static final int TRIED_MODES = 32;

  /**
   * Names of a frequency. The left side of a formula is skipped, so "omega = …" would be mistaken
   * for a phase speed.
   */
  private static final List<String> FREQUENCIES = List.of("omega", "ω", "w", "sigma", "σ");

  @Override
  public List<String> names() {
    return List.of("kdv");
  }

  @Override
  public List<Setting> settings() {
    return KdvKeys.ALL;
  }

  @Override
  public List<FieldSpec> fields(KeyTexts keys) {
    return Fields.of(KdvKeys.isPair(keys));
  }

  @Override
  public Vocabulary vocabulary() {
    return new Vocabulary(List.of("u", "v"), Map.of());
  }

  @Override
  public WholeEquation wholeEquation() {
    return new TypedEquation();
  }

  @Override
  public List<NamedMethod> methods(KeyTexts keys) {
    return KdvKeys.hasPhaseSpeed(keys) ? List.of(KdvMethods.FOURIER) : KdvMethods.USUAL;
  }

  @Override
  public Discretization read(KeyReader reader) {
    KeyTexts keys = reader.keys();
    EquationTerms terms = EquationTerms.read(reader);
    Equation equation = terms.equation();
    checkCombination(keys, terms, reader.mistakes());
    Side x = reader.side("x", Ends.JOINED);
    Domain domain = new Domain(x, keys.isPlane() ? reader.side("y", Ends.JOINED) : null);
    Interval times = reader.times();
    Problem bare = new Problem(new KdvModel(equation), domain, times.from(), times.to(), List.of());
    List<Field> fields = new FieldReader(reader, terms, bare).read();
    Problem problem = new Problem(bare.model(), domain, times.from(), times.to(), fields);
    checkPhaseSpeed(reader, equation.phaseSpeed(), x);
    if (!equation.isConservative()
        && Strings.lowerCase(keys.get("u0") + keys.get("exact")).contains(WaveFormulas.SOLITON)) {
      reader.addCaveat(
          Message.of(equation.source() == null ? "setup.dampedSoliton" : "setup.forcedSoliton"));
    }
    return new KdvDiscretization(problem, equation, SchemeReader.read(reader, problem, equation));
  }

  @Override
  public List<MathNode> typeset(KeyReader reader) {
    EquationTerms terms = EquationTerms.read(reader);
    return reader.mistakes().isEmpty()
        ? KdvTypeset.equations(
            terms,
            reader.keys(),
            WaveFormulas.allNames(reader, this, KdvKeys.DISPERSION.ownVariables()))
        : List.of();
  }

  @Override
  public @Nullable EquationIdentity identify(KeyReader reader) {
    EquationTerms terms = EquationTerms.read(reader);
    return reader.mistakes().isEmpty()
        ? new EquationIdentity(terms, terms.family(reader.keys().isPlane()), terms.isConservative())
        : null;
  }

  /** Tries the phase speed on the longest waves of the domain, which every mesh has. */
  private static void checkPhaseSpeed(KeyReader reader, @Nullable PhaseSpeed speed, Side x) {
    if (speed == null) {
      return;
    }
    String text = Strings.lowerCase(reader.keys().get(KdvKeys.DISPERSION));
    String left = text.substring(0, Math.max(0, text.indexOf('='))).replace('\\', ' ');
    if (FREQUENCIES.contains(Strings.split(left.replace('[', '('), '(').get(0).trim())) {
      reader.mistakes().add(KdvKeys.DISPERSION.key(), "setup.frequency");
    }
    if (reader.keys().parameters().contains(PhaseSpeed.VARIABLE)) {
      reader.addCaveat(Message.of("setup.ownWavenumber"));
    }
    for (int mode = 1; mode <= TRIED_MODES; mode++) {
      double k = 2 * Math.PI * mode / x.length();
      reader.mistakes().attempt(KdvKeys.DISPERSION.key(), 0.0, () -> speed.checkedAt(k));
    }
  }

  private static void checkCombination(KeyTexts keys, EquationTerms terms, Mistakes mistakes) {
    if (terms.nu() < 0) {
      mistakes.add("nu", "setup.negativeNu");
    }
    if (terms.mu() < 0) {
      mistakes.add("mu", "setup.negativeMu");
    }
    if (keys.isPlane() && terms.isPair()) {
      mistakes.add(keys.has("v0") ? "v0" : "exactv", "setup.planePair");
    }
    if (keys.isPlane() && terms.beta() != 0) {
      mistakes.add("beta", "setup.planeTerm", "beta");
    }
    if (keys.isPlane() && terms.mu() != 0) {
      mistakes.add("mu", "setup.planeTerm", "mu");
    }
    if (!keys.isPlane() && !keys.get("fluxy").trim().equals("0")) {
      mistakes.add("fluxy", "setup.fluxyAlone");
    }
    if (!terms.isPair() && !keys.get("fluxv").trim().equals("0")) {
      mistakes.add("fluxv", "setup.fluxvAlone");
    }
    if (!terms.isPair() && !keys.get("sourcev").trim().equals("0")) {
      mistakes.add("sourcev", "setup.sourcevAlone");
    }
    if (terms.phaseSpeed() != null && (terms.eps() != 0 || terms.beta() != 0 || terms.mu() != 0)) {
      String key = terms.eps() != 0 ? "eps" : terms.beta() != 0 ? "beta" : "mu";
      mistakes.add(key, "setup.withDispersion", key);
    }
  }
}
