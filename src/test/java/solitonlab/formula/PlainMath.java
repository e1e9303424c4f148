package solitonlab.formula;

import java.util.List;
import solitonlab.formula.print.MathNode;

/** Typeset mathematics on one line, as in u_t + 6uu_x + u_xxx = 0, for tests to read. */
public final class PlainMath {
  private PlainMath() {}

  public static String of(MathNode node) {
    List<MathNode> parts = node.children();
    return switch (node.tag()) {
      case "msub" -> operand(parts.get(0)) + "_" + of(parts.get(1));
      case "msup" -> operand(parts.get(0)) + "^" + operand(parts.get(1));
      case "mfrac" -> operand(parts.get(0)) + "/" + operand(parts.get(1));
      case "msqrt" -> "√" + operand(parts.get(0));
      default -> parts.isEmpty() ? node.text() : joined(parts);
    };
  }

  private static String operand(MathNode node) {
    List<MathNode> parts = node.children();
    boolean single =
        parts.isEmpty()
            || List.of("msub", "msup", "msqrt").contains(node.tag())
            || (parts.size() == 3 && parts.get(0).text().equals("("));
    return single ? of(node) : "(" + of(node) + ")";
  }

  private static String joined(List<MathNode> parts) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      MathNode part = parts.get(i);
      boolean spaced = i > 0 && part.tag().equals("mo") && "+−=<>≤≥≠".contains(part.text());
      boolean factor = i + 1 < parts.size() && !parts.get(i + 1).tag().equals("mo");
      if (spaced) {
        line.append(' ').append(part.text()).append(' ');
      } else {
        line.append(part.tag().equals("mfrac") && factor ? operand(part) : of(part));
      }
    }
    return line.toString();
  }
}
