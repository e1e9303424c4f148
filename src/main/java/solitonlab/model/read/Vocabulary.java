package solitonlab.model.read;

import java.util.List;
import java.util.Map;
import solitonlab.formula.lex.Definition;

/**
 * The names that a model adds to the language of formulas.
 *
 * @param variables beside x, y and t
 * @param functions beside data and soliton
 */
public record Vocabulary(List<String> variables, Map<String, Definition> functions) {}
