package solitonlab.formula.print;

import java.util.List;
import solitonlab.text.Strings;

/**
 * A MathML element, free of any browser. A leaf (mi, mn, mo) has text, and any other has children.
 * The text may come from a user, and must be set as text.
 */
public record MathNode(String tag, String text, List<MathNode> children) {
  public static MathNode name(String text) {
    return new MathNode("mi", text, List.of());
  }

  public static MathNode operator(String text) {
    return new MathNode("mo", text, List.of());
  }

  /** A number without a sign; 1.5e-7 becomes 1.5×10⁻⁷. */
  public static MathNode number(String text) {
    int mark = Strings.lowerCase(text).indexOf('e');
    if (mark < 0) {
      return new MathNode("mn", text, List.of());
    }
    MathNode exponent = number(text.substring(mark + 1).replace('-', '−').replace("+", ""));
    MathNode power = of("msup", number("10"), exponent);
    String mantissa = text.substring(0, mark);
    return mantissa.equals("1") ? power : of("mrow", number(mantissa), operator("×"), power);
  }

  public static MathNode of(String tag, MathNode... children) {
    return new MathNode(tag, "", List.of(children));
  }

  public static MathNode row(List<MathNode> children) {
    return children.size() == 1 ? children.get(0) : new MathNode("mrow", "", children);
  }

  public MathNode between(String opening, String closing) {
    return of("mrow", operator(opening), this, operator(closing));
  }
}
