package solitonlab.formula.parse;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.Expression;
import solitonlab.formula.lex.Token;

/** A formula as it was written, which typesetting and editing need and {@link Expression} drops. */
public sealed interface Syntax {
  record Literal(Token number) implements Syntax {}

  record Name(String name) implements Syntax {}

  record Bracketed(Syntax inner) implements Syntax {}

  record Negated(Syntax inner) implements Syntax {}

  record Power(Syntax base, Syntax exponent) implements Syntax {}

  record Call(Token function, List<Part> arguments) implements Syntax {}

  /** A derivative, with a letter for each time that it is taken. */
  record Differentiated(Syntax inner, String directions) implements Syntax {
    static final String LAPLACIAN = "Δ";
  }

  /** Terms, each after + or -. */
  record Sum(List<Part> terms) implements Syntax {}

  /** Factors, each after *, / or nothing. */
  record Product(List<Part> factors) implements Syntax {}

  /** Sides, each after a comparison; all of the comparisons must hold. */
  record Comparison(List<Part> sides) implements Syntax {}

  /** One of a row of parts, with the symbol before it, if any, and the characters it covers. */
  record Part(String symbol, Syntax syntax, int from, int to) {}

  /** The call that a sign, such as √ or &amp;, stands for. */
  static Syntax call(Token sign, String function, Part... arguments) {
    List<Part> listed = new ArrayList<>();
    for (Part part : arguments) {
      listed.add(new Part(listed.isEmpty() ? "" : ",", part.syntax(), part.from(), part.to()));
    }
    return new Call(sign.calling(function), listed);
  }
}
