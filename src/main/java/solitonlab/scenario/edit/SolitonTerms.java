package solitonlab.scenario.edit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.lex.Span;
import solitonlab.formula.parse.Outline;
import solitonlab.model.read.Constants;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.WaveFormulas;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Parameter;
import solitonlab.scenario.read.Setup;
import solitonlab.text.Numbers;

/**
 * The soliton(…) terms of the wave's visible formula, and edits of them that keep the rest of its
 * text.
 */
public final class SolitonTerms {
  private static final int DIGITS = 4;

  private final Scenario scenario;
  private final String text;
  private final List<Outline.Term> sum = new ArrayList<>();
  private final List<Outline.Term> calls = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();

  /** One solitary wave. In one dimension y is 0. */
  public record Term(double height, double x, double y) {}

  private SolitonTerms(Scenario scenario) {
    this.scenario = scenario;
    this.text = scenario.get(scenario.fields().get(0).key());
  }

  public static SolitonTerms of(Scenario scenario) {
    SolitonTerms found = new SolitonTerms(scenario);
    KeyReader reader = Setup.lenientReader(scenario);

    Constants constants = reader.constants();
    Scope scope = WaveFormulas.allNames(reader, scenario.model());
    found.sum.addAll(Mistakes.orElse(List.of(), () -> Outline.terms(found.text, scope)));
    for (Outline.Term term : found.sum) {
      if (term.function().equals("soliton")
          && List.of(found.arity(), 3).contains(term.arguments().size())) {
        double[] numbers = new double[3];
        for (int i = 0; i < found.arity(); i++) {
          String argument = term.arguments().get(i).of(found.text);
          numbers[i] = Mistakes.orElse(Double.NaN, () -> constants.number(argument));
        }
        if (!Double.isNaN(numbers[0] + numbers[1] + numbers[2])) {
          found.calls.add(term);
          found.terms.add(new Term(numbers[0], numbers[1], numbers[2]));
        }
      }
    }
    return found;
  }

  /** In the order written. Empty if the formula has a mistake. */
  public List<Term> list() {
    return List.copyOf(terms);
  }

  /** The new term comes last. */
  public Scenario add(Term term) {
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < arity(); i++) {
      arguments.add(written(term, i));
    }
    String call = "soliton(" + String.join(",", arguments) + ")";
    if (text.trim().isEmpty() || text.trim().equals("0")) {
      return Edits.initial(scenario, call);
    }
    if (sum.isEmpty()) {
      return Edits.initial(scenario, "(" + text + ")+" + call);
    }
    String plus = text.contains(" + ") ? " + " : "+";
    return Edits.initial(
        scenario, text.substring(0, sum.get(sum.size() - 1).span().to()) + plus + call);
  }

  /** Only the arguments that change are rewritten; one that is a parameter keeps its name. */
  public Scenario replace(int index, Term term) {
    Scenario edited = scenario;
    String formula = text;
    // From the last argument back, so that the earlier ones stay where they were found.
    for (int i = arity() - 1; i >= 0; i--) {
      Span span = calls.get(index).arguments().get(i);
      if (argument(term, i) != argument(terms.get(index), i)) {
        Parameter parameter = parameter(span.of(text));
        if (parameter == null) {
          formula = span.replaced(formula, written(term, i));
        } else {
          edited = parameter.set(edited, Setup.number(Scenario.DEFAULT, written(term, i)));
        }
      }
    }
    return formula.equals(text) ? edited : Edits.initial(edited, formula);
  }

  /** In one dimension, a third argument of -1 sends a wave to the left. */
  public boolean isLeftward(int index) {
    List<Span> arguments = calls.get(index).arguments();
    return arguments.size() > arity()
        && Mistakes.orElse(0.0, () -> Setup.number(scenario, arguments.get(2).of(text))) < 0;
  }

  /** With each hump a trough, and each trough a hump. */
  public Scenario upsideDown() {
    Scenario turned = scenario;
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      turned = of(turned).replace(i, new Term(-term.height(), term.x(), term.y()));
    }
    return turned;
  }

  /** Sends a wave the other way. */
  public Scenario turn(int index) {
    List<Span> arguments = calls.get(index).arguments();
    Span direction = new Span(arguments.get(1).to(), arguments.get(arguments.size() - 1).to());
    return Edits.initial(scenario, direction.replaced(text, isLeftward(index) ? "" : ",-1"));
  }

  /** Removing the only term leaves still water. */
  public Scenario remove(int index) {
    Span span = calls.get(index).span();
    int place = sum.indexOf(calls.get(index));
    if (sum.size() == 1) {
      return Edits.initial(scenario, "0");
    }
    if (place > 0) {
      int from = sum.get(place - 1).span().to();
      return Edits.initial(scenario, new Span(from, span.to()).replaced(text, ""));
    }
    String rest = text.substring(span.to()).trim();
    return Edits.initial(scenario, rest.startsWith("+") ? rest.substring(1).trim() : rest);
  }

  private int arity() {
    return scenario.isPlane() ? 3 : 2;
  }

  private @Nullable Parameter parameter(String name) {
    for (Parameter parameter : Parameter.all(scenario)) {
      if (parameter.name().equals(name)) {
        return parameter;
      }
    }
    return null;
  }

  private static double argument(Term term, int index) {
    return index == 0 ? term.height() : index == 1 ? term.x() : term.y();
  }

  /** A place far from the origin needs more digits to be told from its neighbours. */
  private static String written(Term term, int index) {
    double value = argument(term, index);
    return Numbers.significant(value, index > 0 && Math.abs(value) >= 100 ? DIGITS + 3 : DIGITS);
  }
}
