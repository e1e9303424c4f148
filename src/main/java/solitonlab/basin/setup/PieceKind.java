package solitonlab.basin.setup;

import java.util.List;
import solitonlab.formula.Expression;
import solitonlab.formula.lex.Definition;
import solitonlab.grid.Domain;
import solitonlab.model.read.Mistakes;
import solitonlab.text.EnumWords;
import solitonlab.text.Strings;

/** What can be put into a basin: a term of one of its formulas, such as pillar(3, 2, 0.5). */
public enum PieceKind {
  WALL("solid", "x y length angle thickness"),
  GAP("solid", "x y length angle thickness"),
  PILLAR("solid", "x y radius"),
  MIRROR("solid", "x y length angle thickness focus"),
  SHOAL("bottom", "x y length angle width rise"),
  SHELF("bottom", "x y angle rise"),
  ISLAND("bottom", "x y radius rise"),
  BEACH("bottom", "x y angle slope"),
  DIPPER("pressure", "x y radius amplitude frequency phase"),
  BOAT("pressure", "x y length angle speed draft");

  private final String key;
  private final String arguments;

  PieceKind(String key, String arguments) {
    this.key = key;
    this.arguments = arguments;
  }

  public String word() {
    return EnumWords.of(this);
  }

  /** The link key of the formula that it is a term of. */
  public String key() {
    return key;
  }

  /** In metres, degrees, seconds and hertz. A dipper's phase may be left out. */
  public List<String> arguments() {
    return Strings.split(arguments, ' ');
  }

  /** A boat keeps within the domain, and sets out at the start. */
  public Definition definition(Domain domain, double start) {
    return new Definition(
        0,
        Integer.MAX_VALUE,
        given ->
            new Expression.Supplied(
                new Piece(this, numbers(given), domain, start),
                List.of(
                    new Expression.Variable("x"),
                    new Expression.Variable("y"),
                    new Expression.Variable("t"))));
  }

  private double[] numbers(List<Expression> given) {
    List<String> names = arguments();
    String form = word() + "(" + String.join(", ", names) + ")";
    if (given.size() > names.size() || given.size() < names.size() - (this == DIPPER ? 1 : 0)) {
      throw Mistakes.of("basin.pieceForm", form);
    }
    double[] numbers = new double[names.size()];
    for (int i = 0; i < given.size(); i++) {
      if (!(given.get(i) instanceof Expression.Constant constant)
          || !Double.isFinite(constant.value())) {
        throw Mistakes.of("basin.pieceFixed", names.get(i), form);
      }
      numbers[i] = constant.value();
      boolean isSize =
          List.of("length", "thickness", "radius", "width", "focus").contains(names.get(i));
      if (isSize && numbers[i] <= 0) {
        throw Mistakes.of("basin.pieceSize", names.get(i), form);
      }
    }
    return numbers;
  }
}
