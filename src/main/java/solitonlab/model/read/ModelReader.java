package solitonlab.model.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Definition;
import solitonlab.formula.MathNode;
import solitonlab.model.Discretization;
import solitonlab.model.FieldSpec;
import solitonlab.model.NamedMethod;

/** A model's keys, and their meaning. One of these is a model's entry in the list of models. */
public interface ModelReader {
  /** The values of the link key "model" that it answers to. */
  List<String> names();

  /**
   * While the model is on screen, a text whose id has this in front takes the place of the usual
   * one.
   */
  default String textPrefix() {
    return "";
  }

  /** Its keys, in the order of a link and of the form. Title, note and data belong to all. */
  List<Setting> settings();

  /** The fields that a problem with these keys has. */
  List<FieldSpec> fields(KeyTexts keys);

  /** Notes each mistake with the reader, and goes on with a stand-in. */
  Discretization read(KeyReader reader);

  /** One line of MathML for each equation, or none if the equation has a mistake. */
  List<MathNode> typeset(KeyReader reader);

  /** The methods that a convergence study offers. */
  List<NamedMethod> methods(KeyTexts keys);

  /** The runs that Compare offers in its menu. */
  default List<NamedMethod> rivals(KeyTexts keys) {
    return methods(keys);
  }

  /** The same, in the order in which Compare adds them by itself. */
  default List<NamedMethod> suggestedRivals(KeyTexts keys) {
    return rivals(keys);
  }

  /** The changes that a compared run starts with when it is none of the rivals. */
  default String customRival(KeyTexts keys) {
    return "cfl:0.1";
  }

  /** Whether its default method has a {@link StepTracer}. */
  default boolean tracesSteps(KeyTexts keys) {
    return false;
  }

  /** The keys that make a run quick, and still good enough for a small picture. */
  default Map<String, String> sketchKeys(KeyTexts keys) {
    return Map.of();
  }

  /** The variables, beside x, y and t, that some formula of the model has. */
  default List<String> variables() {
    return List.of();
  }

  /** The functions, beside the language's own, data and soliton, that its formulas may call. */
  default Map<String, Definition> functions() {
    return Map.of();
  }

  /** Null unless its equation can be typed in full. */
  default @Nullable WholeEquation wholeEquation() {
    return null;
  }

  /** Null if the equation has a mistake. */
  default @Nullable EquationIdentity identify(KeyReader reader) {
    List<String> texts = new ArrayList<>();
    for (Setting setting : settings()) {
      if (setting.section() == Setting.Section.EQUATION) {
        texts.add(reader.keys().get(setting));
      }
    }
    return new EquationIdentity(texts, "", true);
  }
}
