package solitonlab.water;

import static solitonlab.formula.print.MathNode.name;
import static solitonlab.formula.print.MathNode.operator;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.print.MathNode;

/** The two equations of water, on a line or a plane, as MathML trees. */
public final class WaterTypeset {
  private WaterTypeset() {}

  public static List<MathNode> equations(
      Physics physics, boolean plane, boolean pressed, boolean rough) {
    MathNode head =
        pressed
            ? MathNode.of("mrow", name("η"), operator("+"), name("p")).between("(", ")")
            : name("η");
    MathNode zero = MathNode.number("0");
    MathNode discharge = MathNode.of("mrow", name("h"), name("u")).between("(", ")");
    List<MathNode> mass =
        List.of(
            slope(name("h"), "t"),
            operator("+"),
            plane ? nabla("∇·", discharge) : slope(discharge, "x"),
            operator("="),
            zero);
    List<MathNode> momentum =
        new ArrayList<>(
            List.of(
                slope(name("u"), "t"),
                operator("+"),
                name("u"),
                plane ? nabla("·∇", name("u")) : slope(name("u"), "x"),
                operator("+"),
                name("g"),
                plane ? nabla("∇", head) : slope(head, "x"),
                operator("=")));
    if (physics.dispersive()) {
      momentum.add(name("ψ"));
    }
    if (rough) {
      momentum.addAll(
          List.of(
              operator("−"),
              name("g"),
              power("n", "2"),
              name("u"),
              name("u").between("|", "|"),
              operator("/"),
              power("h", "4/3")));
    } else if (!physics.dispersive()) {
      momentum.add(zero);
    }
    return List.of(
        MathNode.of("math", MathNode.row(mass)), MathNode.of("math", MathNode.row(momentum)));
  }

  private static MathNode slope(MathNode base, String variable) {
    return MathNode.of("msub", base, name(variable));
  }

  private static MathNode nabla(String signs, MathNode operand) {
    return MathNode.of("mrow", name(signs), operand);
  }

  private static MathNode power(String base, String exponent) {
    return MathNode.of("msup", name(base), MathNode.number(exponent));
  }
}
