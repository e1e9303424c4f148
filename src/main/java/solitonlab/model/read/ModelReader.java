package solitonlab.model.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.print.MathNode;
import solitonlab.model.Discretization;
import solitonlab.model.FieldSpec;
import solitonlab.model.NamedMethod;

/**
 * A model's keys, and their meaning. One of these is a model's entry in the list of models. It may
 * also be the {@link WholeEquation.Owner} of an equation that can be typed in full.
 */
public interface ModelReader {
  /** The values of the link key "model" that it answers to. */
  List<String> names();

  /** Its keys, in the order of a link and of the form. Title, note and data belong to all. */
  List<Setting> settings();

  Vocabulary vocabulary();

  /** The fields that a problem with these keys has. */
  List<FieldSpec> fields(KeyTexts keys);

  /** Notes each mistake with the reader, and goes on with a stand-in. */
  Discretization read(KeyReader reader);

  /** One line of MathML for each equation, or none if the equation has a mistake. */
  List<MathNode> typeset(KeyReader reader);

  /** Null if the equation has a mistake. */
  @Nullable EquationIdentity identify(KeyReader reader);

  /** The methods that a convergence study offers. */
  List<NamedMethod> methods(KeyTexts keys);
}
