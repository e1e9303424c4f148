package solitonlab.formula.lex;

/** The characters from one index up to another. */
public record Span(int from, int to) {
  public String of(String text) {
    return text.substring(from, to);
  }

  public String replaced(String text, String replacement) {
    return text.substring(0, from) + replacement + text.substring(to);
  }
}
