package solitonlab.formula.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.lex.FormulaException;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.lex.Span;
import solitonlab.formula.parse.Syntax.Part;

/**
 * Finds the u_xt of an equation such as Kadomtsev-Petviashvili (KP), whatever else is amiss in it.
 */
public final class MixedDerivative {
  private static final int MOST_UNKNOWN_NAMES = 8;

  private MixedDerivative() {}

  /** The term that holds it, if the text has one. Neither ± nor a name without a value matters. */
  public static @Nullable Span termIn(String text, Scope scope, List<String> names) {
    String signed = text.replace("\\pm", " + ").replace("\\mp", " - ").replace('±', '+');
    Scope lenient = scope.withNotes(note -> {});
    for (int i = 0; i <= MOST_UNKNOWN_NAMES; i++) {
      try {
        return firstIn(EquationParser.firstTerms(signed, lenient, names));
      } catch (FormulaException mistake) {
        String unknown = mistake.unknownName();
        if (unknown == null) {
          break;
        }
        lenient = lenient.withStandIn(unknown);
      }
    }
    return null;
  }

  private static @Nullable Span firstIn(List<Part> terms) {
    for (Part term : terms) {
      if (isIn(term.syntax(), "")) {
        return new Span(term.from(), term.to());
      }
    }
    return null;
  }

  /** For a part that lies under derivatives in these directions. */
  private static boolean isIn(Syntax syntax, String directions) {
    if (syntax instanceof Syntax.Differentiated derivative) {
      return isIn(derivative.inner(), directions + derivative.directions());
    } else if (syntax instanceof Syntax.Bracketed bracketed) {
      return isIn(bracketed.inner(), directions);
    }
    List<Part> row =
        syntax instanceof Syntax.Sum sum
            ? sum.terms()
            : syntax instanceof Syntax.Product product ? product.factors() : List.of();
    for (Part part : row) {
      if (isIn(part.syntax(), directions)) {
        return true;
      }
    }
    return row.isEmpty() && (directions.equals("xt") || directions.equals("tx"));
  }
}
