package solitonlab.kdv.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.formula.parse.EquationParser;
import solitonlab.formula.print.Printer;
import solitonlab.kdv.equation.Source;
import solitonlab.kdv.pde.Pde;
import solitonlab.kdv.pde.PdeReader;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.KeyTexts;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.Setting;
import solitonlab.model.read.WholeEquation;

/** The key "pde", among the family's other keys. */
final class TypedEquation implements WholeEquation {
  private static final List<String> REPLACED =
      List.of("flux", "fluxv", "fluxy", "eps", "nu", "beta", "mu", "source", "sourcev");

  /** Null if it has a mistake, which is noted. */
  static @Nullable Pde read(KeyReader reader) {
    List<Pde> read = reader.mistakes().attempt("pde", List.of(), () -> List.of(checked(reader)));
    return read.isEmpty() ? null : read.get(0);
  }

  private static Pde checked(KeyReader reader) {
    KeyTexts keys = reader.keys();
    for (String key : REPLACED) {
      if (keys.has(key)) {
        throw Mistakes.of("pde.withKey", key);
      }
    }
    String text = keys.get(KdvKeys.PDE);
    Pde pde = PdeReader.read(text, reader.waveScope(), keys.isPlane());
    if (pde.letters().size() > 1 != KdvKeys.isPair(keys)) {
      throw Mistakes.of("pde.pairCount");
    }
    // No derivative stands for a phase speed, so that key may join an equation without dispersion.
    if (KdvKeys.hasPhaseSpeed(keys) && (pde.eps() != 0 || pde.beta() != 0 || pde.mu() != 0)) {
      throw Mistakes.of("pde.withKey", KdvKeys.DISPERSION.key());
    }
    return pde;
  }

  @Override
  public Setting setting() {
    return KdvKeys.PDE;
  }

  @Override
  public List<String> replacedKeys() {
    return REPLACED;
  }

  @Override
  public String written(KeyReader reader) {
    return EquationText.of(reader, "", "", List.of());
  }

  /** Terms without u_t join the equation that the other keys pose, in place of this key's. */
  @Override
  public String around(KeyReader reader, String key) {
    String typed = reader.keys().get(key).trim();
    List<String> found = derivatives(reader, typed);
    if (typed.contains("=")) {
      return typed;
    }
    if (found.contains("t")) {
      // Nothing may be added after a remark, a number or the bracket of Eq(…).
      List<EquationParser.Term> terms = equations(reader, typed).get(0);
      return terms.get(terms.size() - 1).span().to() == typed.length() ? typed + " = 0" : typed;
    }
    // What was typed as a source is on the right-hand side already.
    return Source.KEYS.contains(key) ? written(reader) : EquationText.of(reader, key, typed, found);
  }

  @Override
  public Map<String, String> lackingKeys(KeyReader reader) {
    KeyTexts keys = reader.keys();
    List<String> found = derivatives(reader, keys.get(KdvKeys.PDE));
    Map<String, String> lacking = new LinkedHashMap<>();
    if (String.join("", found).contains("y") && !keys.isPlane()) {
      lacking.put(KdvKeys.Y.key(), keys.get(Setting.X));
    }
    if (found.indexOf("t") != found.lastIndexOf("t") && !KdvKeys.isPair(keys)) {
      lacking.put(KdvKeys.V0.key(), "0");
    }
    for (String directions : found) {
      // A third or fifth derivative is a dispersion of its own.
      if (directions.length() > 2 && KdvKeys.hasPhaseSpeed(keys)) {
        lacking.put(KdvKeys.DISPERSION.key(), "");
      }
    }
    return lacking;
  }

  @Override
  public List<String> surplusKeys(KeyReader reader) {
    List<String> found = derivatives(reader, reader.keys().get(KdvKeys.PDE));
    List<String> surplus = new ArrayList<>(List.of(KdvKeys.DISPERSION.key()));
    if (!String.join("", found).contains("y")) {
      surplus.add(KdvKeys.Y.key());
    }
    if (found.indexOf("t") == found.lastIndexOf("t")) {
      surplus.addAll(List.of(KdvKeys.V0.key(), KdvKeys.EXACTV.key()));
    }
    surplus.removeIf(key -> found.isEmpty() || !reader.keys().has(key));
    return surplus;
  }

  /** None if the text can't be read. */
  private static List<List<EquationParser.Term>> equations(KeyReader reader, String text) {
    return Mistakes.orElse(
        List.of(),
        () -> EquationParser.parse(text, reader.waveScope(), PdeReader.FIELDS).equations());
  }

  /** The directions of each derivative in a text. */
  private static List<String> derivatives(KeyReader reader, String text) {
    List<String> found = new ArrayList<>();
    for (List<EquationParser.Term> terms : equations(reader, text)) {
      for (EquationParser.Term term : terms) {
        term.form().coefficients().keySet().forEach(partial -> found.add(partial.directions()));
        found.addAll(term.form().fluxes().keySet());
      }
    }
    return found;
  }

  @Override
  public String reading(KeyReader reader) {
    Pde pde = read(reader);
    if (pde == null) {
      return "";
    }
    List<String> pairs = new ArrayList<>();
    for (Map.Entry<String, String> field : pde.letters().entrySet()) {
      if (!field.getKey().equals(field.getValue())) {
        pairs.add(field.getKey() + " = " + field.getValue());
      }
    }
    List<String> keys = List.of("flux", pde.letters().size() > 1 ? "fluxv" : "fluxy");
    for (int k = 0; k < pde.fluxes().size(); k++) {
      pairs.add(keys.get(k) + " = " + Printer.text(pde.fluxes().get(k)));
    }
    List<String> names = List.of("eps", "nu", "beta", "mu");
    double[] values = {pde.eps(), pde.nu(), pde.beta(), pde.mu()};
    for (int i = 0; i < values.length; i++) {
      if ((i == 0 && !KdvKeys.hasPhaseSpeed(reader.keys())) || values[i] != 0) {
        pairs.add(names.get(i) + " = " + Printer.text(new Expression.Constant(values[i])));
      }
    }
    for (int field = 0; field < pde.sources().size(); field++) {
      if (!Algebra.is(pde.sources().get(field), 0)) {
        pairs.add(Source.KEYS.get(field) + " = " + Printer.text(pde.sources().get(field)));
      }
    }
    if (KdvKeys.hasPhaseSpeed(reader.keys())) {
      pairs.add(KdvKeys.DISPERSION.key() + " = " + reader.keys().get(KdvKeys.DISPERSION).trim());
    }
    return String.join(", ", pairs);
  }
}
