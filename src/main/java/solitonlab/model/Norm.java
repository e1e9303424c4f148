package solitonlab.model;

/**
 * The norm in which a model's errors are tabulated.
 *
 * @param name in LaTeX, as in "the maximum norm"
 * @param textId of the sentence that defines a study's error
 */
public record Norm(String name, String textId) {
  public static final Norm MAXIMUM = new Norm("maximum", "study.norm.maximum");
}
