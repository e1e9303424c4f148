package solitonlab.basin.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.formula.Operator;
import solitonlab.grid.Profile;
import solitonlab.model.read.FormulaProfile;
import solitonlab.model.read.WaveFormulas;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/** A formula in x, y and t, as a sum of {@link Piece}s and a rest. */
public final class PlaneFormula implements Profile {
  private static final List<String> PLACE_AND_TIME = List.of("x", "y", "t");

  private final String key;
  private final List<Piece> pieces = new ArrayList<>();
  private final Expression rest;
  private final Profile restProfile;
  private final boolean restMoves;

  /** The key is blamed where the formula is no number. */
  public PlaneFormula(String key, Expression formula) {
    this.key = key;
    rest = withoutPieces(formula);
    restProfile = new FormulaProfile(rest);
    restMoves = usesTime(rest);
  }

  /** Its terms that are pieces, as they are written. */
  public List<Piece> pieces() {
    return pieces;
  }

  public boolean isZero() {
    return pieces.isEmpty() && !hasRest();
  }

  public boolean hasRest() {
    return !Algebra.is(rest, 0);
  }

  public boolean restMoves() {
    return restMoves;
  }

  @Override
  public double at(double x, double y, double t) {
    double sum = restProfile.at(x, y, t);
    for (Piece piece : pieces) {
      sum += piece.at(x, y, t);
    }
    return sum;
  }

  /** At each y and each x, with x running fastest. The places must be in rising order. */
  public void sample(double[] xs, double[] ys, double time, double[] values) {
    sampleRest(xs, ys, time, values);
    for (Piece piece : pieces) {
      add(piece, xs, ys, time, values);
    }
  }

  /** The same in a new array. Throws an {@link InputException} where it is no number. */
  public double[] sampled(double[] xs, double[] ys, double time) {
    double[] values = new double[xs.length * ys.length];
    sample(xs, ys, time, values);
    checkFinite(key, xs, ys, time, values);
    return values;
  }

  /** As {@link #sample}, without the pieces. */
  public void sampleRest(double[] xs, double[] ys, double time, double[] values) {
    if (rest instanceof Expression.Constant constant) {
      Arrays.fill(values, constant.value());
      return;
    }
    for (int row = 0, i = 0; row < ys.length; row++) {
      for (double x : xs) {
        values[i++] = restProfile.at(x, ys[row], time);
      }
    }
  }

  /** Adds a piece to such samples, visiting only those within its reach. */
  public static void add(Piece piece, double[] xs, double[] ys, double time, double[] values) {
    double strength = piece.strength(time);
    double x = piece.xAt(time);
    double y = piece.yAt(time);
    double reachX = piece.reach(0) * (1 + 1e-9);
    double reachY = piece.reach(1) * (1 + 1e-9);
    int first = countBelow(xs, x - reachX);
    int end = countBelow(xs, x + reachX);
    for (int row = countBelow(ys, y - reachY); row < ys.length && ys[row] <= y + reachY; row++) {
      for (int i = first; i < end; i++) {
        values[row * xs.length + i] += strength * piece.shape(xs[i] - x, ys[row] - y);
      }
    }
  }

  /** Throws an {@link InputException} that names the key and the first sample that is no number. */
  public static void checkFinite(
      String key, double[] xs, double[] ys, double time, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        double[] point = {xs[i % xs.length], ys[i / xs.length], time};
        throw new InputException(
            key, Message.of("setup.notReal", WaveFormulas.describe(PLACE_AND_TIME, point)));
      }
    }
  }

  private static int countBelow(double[] places, double place) {
    int count = 0;
    while (count < places.length && places[count] < place) {
      count++;
    }
    return count;
  }

  private Expression withoutPieces(Expression term) {
    if (term instanceof Expression.Supplied call && call.function() instanceof Piece piece) {
      pieces.add(piece);
      return Algebra.ZERO;
    }
    if (term instanceof Expression.Binary sum && sum.operator() == Operator.ADD) {
      return Algebra.plus(withoutPieces(sum.left()), withoutPieces(sum.right()));
    }
    if (term instanceof Expression.Binary difference
        && difference.operator() == Operator.SUBTRACT) {
      return Algebra.minus(withoutPieces(difference.left()), difference.right());
    }
    return term;
  }

  /** Every piece is handed the time, but only some use it. */
  private static boolean usesTime(Expression formula) {
    for (Expression part : formula.parts()) {
      boolean still =
          part instanceof Expression.Supplied call
              && call.function() instanceof Piece piece
              && piece.pace() == 0;
      if (!still && part.operands().contains(new Expression.Variable("t"))) {
        return true;
      }
    }
    return formula.equals(new Expression.Variable("t"));
  }
}
