package solitonlab.formula.print;

import static solitonlab.formula.print.MathNode.operator;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.lex.Greek;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.formula.parse.Syntax;
import solitonlab.formula.parse.Syntax.Part;

/** Typesets a formula as it was read, so that a misreading is plain to see. */
public final class MathLayout {
  private static final List<String> SYMBOLS = List.of("-", "<=", ">=", "==", "!=");
  private static final String GLYPHS = "−≤≥=≠";

  /** Sets a word apart from the factors beside it. */
  private static final MathNode THIN_SPACE =
      new MathNode("mtext", String.valueOf((char) 0x2009), List.of());

  private MathLayout() {}

  public static MathNode of(String text, Scope scope) {
    return bare(FormulaParser.syntax(text, scope));
  }

  /** Without the outer brackets, for a place such as an exponent that needs none. */
  private static MathNode bare(Syntax syntax) {
    return syntax instanceof Syntax.Bracketed bracketed ? bare(bracketed.inner()) : layout(syntax);
  }

  private static MathNode layout(Syntax syntax) {
    if (syntax instanceof Syntax.Literal literal) {
      return MathNode.number(literal.number().text());
    } else if (syntax instanceof Syntax.Name name) {
      return MathNode.name(Greek.letter(name.name()));
    } else if (syntax instanceof Syntax.Bracketed bracketed) {
      return bare(bracketed).between("(", ")");
    } else if (syntax instanceof Syntax.Negated negated) {
      return MathNode.of("mrow", operator("−"), layout(negated.inner()));
    } else if (syntax instanceof Syntax.Power power) {
      return power(power);
    } else if (syntax instanceof Syntax.Call call) {
      return call(call, MathNode.name(call.function().text()));
    } else if (syntax instanceof Syntax.Product product) {
      return product(product.factors());
    }
    return row(
        syntax instanceof Syntax.Sum sum ? sum.terms() : ((Syntax.Comparison) syntax).sides());
  }

  private static MathNode row(List<Part> parts) {
    List<MathNode> row = new ArrayList<>();
    for (Part part : parts) {
      int glyph = SYMBOLS.indexOf(part.symbol());
      if (!part.symbol().isEmpty()) {
        row.add(operator(glyph < 0 ? part.symbol() : GLYPHS.substring(glyph, glyph + 1)));
      }
      row.add(layout(part.syntax()));
    }
    return MathNode.row(row);
  }

  /** A divisor goes under the factors since the last fraction: 1/2x is a half, then x. */
  private static MathNode product(List<Part> factors) {
    List<MathNode> row = new ArrayList<>();
    int from = 0;
    for (int i = 1; i < factors.size(); i++) {
      if (factors.get(i).symbol().equals("/")) {
        MathNode top =
            i == from
                ? MathNode.number("1")
                : i - from == 1 ? bare(factors.get(from).syntax()) : beside(factors, from, i);
        row.addAll(row.isEmpty() ? List.of() : List.of(operator("·")));
        row.add(MathNode.of("mfrac", top, bare(factors.get(i).syntax())));
        from = i + 1;
      }
    }
    if (from < factors.size()) {
      row.addAll(from == 0 ? List.of() : joint(factors, from));
      row.add(beside(factors, from, factors.size()));
    }
    return MathNode.row(row);
  }

  private static MathNode beside(List<Part> factors, int from, int to) {
    List<MathNode> row = new ArrayList<>();
    for (int i = from; i < to; i++) {
      row.addAll(i == from ? List.of() : joint(factors, i));
      Syntax factor = factors.get(i).syntax();
      boolean signed = i > 0 && factor instanceof Syntax.Negated;
      row.add(signed ? layout(factor).between("(", ")") : layout(factor));
    }
    return MathNode.row(row);
  }

  /** What goes before a factor: a dot before a number, a space beside a word, else nothing. */
  private static List<MathNode> joint(List<Part> factors, int index) {
    Syntax factor = base(factors.get(index).syntax());
    // A fraction beside a number would look like a mixed number.
    if (factor instanceof Syntax.Literal || factor instanceof Syntax.Product) {
      return List.of(operator("·"));
    }
    boolean spaced = isWord(factor) || isWord(base(factors.get(index - 1).syntax()));
    return spaced ? List.of(THIN_SPACE) : List.of();
  }

  private static Syntax base(Syntax syntax) {
    return syntax instanceof Syntax.Power power ? power.base() : syntax;
  }

  private static boolean isWord(Syntax syntax) {
    return syntax instanceof Syntax.Call
        || (syntax instanceof Syntax.Name && layout(syntax).text().length() > 1);
  }

  private static MathNode power(Syntax.Power power) {
    MathNode exponent = bare(power.exponent());
    if (power.base() instanceof Syntax.Call call
        && power.exponent() instanceof Syntax.Literal
        && !List.of("sqrt", "nthroot", "abs", "floor").contains(call.function().text())) {
      return call(call, MathNode.of("msup", MathNode.name(call.function().text()), exponent));
    }
    MathNode base = layout(power.base());
    boolean compound =
        power.base() instanceof Syntax.Power
            || power.base() instanceof Syntax.Product
            || (power.base() instanceof Syntax.Literal && !base.children().isEmpty());
    return MathNode.of("msup", compound ? base.between("(", ")") : base, exponent);
  }

  private static MathNode call(Syntax.Call call, MathNode name) {
    List<Part> arguments = call.arguments();
    MathNode inside = arguments.size() == 1 ? bare(arguments.get(0).syntax()) : row(arguments);
    return switch (call.function().text()) {
      case "sqrt" -> MathNode.of("msqrt", inside);
      case "nthroot" ->
          arguments.size() == 2
              ? MathNode.of(
                  "mroot", bare(arguments.get(0).syntax()), bare(arguments.get(1).syntax()))
              : MathNode.of("mrow", name, inside.between("(", ")"));
      case "abs" -> inside.between("|", "|");
      case "floor" -> inside.between("⌊", "⌋");
      default -> MathNode.of("mrow", name, inside.between("(", ")"));
    };
  }
}
