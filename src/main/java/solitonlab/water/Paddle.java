package solitonlab.water;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import solitonlab.formula.Builtin;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.formula.Expression.Binary;
import solitonlab.formula.Expression.Supplied;
import solitonlab.formula.Expression.Unary;
import solitonlab.formula.Expression.Variable;
import solitonlab.formula.Operator;
import solitonlab.numerics.Interval;

/**
 * The height of the wave that comes in at the left end, by time. Each sine, cosine or irregular sea
 * of its formula can be given a phase, so that a run may change a period without a jolt.
 */
public final class Paddle implements DoubleUnaryOperator {
  /** So many sines can be given a phase. Any further ones stay as they are written. */
  public static final int MOST_SINES = 16;

  /** The tallest wave allowed, in depths. A formula with a pole would else take endless steps. */
  public static final int TALLEST = 5;

  private static final int SEA_WAVES = 10;
  private static final double[] AS_WRITTEN = new double[MOST_SINES];

  private final List<String> variables = new ArrayList<>(List.of("t"));
  private final List<Evaluator> angles = new ArrayList<>();
  private final Evaluator height;
  private final double[] arguments;

  /** The longest peak period of its irregular seas; 0 without any. */
  private double seaPeriod;

  public Paddle(Expression formula) {
    height = Evaluator.of(withPhases(formula, new IdentityHashMap<>()), variables);
    arguments = new double[variables.size()];
  }

  @Override
  public double applyAsDouble(double time) {
    return at(time, AS_WRITTEN);
  }

  /** The array starts with a phase for each sine. */
  public double at(double time, double[] phases) {
    arguments[0] = time;
    System.arraycopy(phases, 0, arguments, 1, angles.size());
    return height.value(arguments);
  }

  /**
   * The angular frequency of the formula's only sine at a time. NaN unless there is just one sine,
   * and its frequency is near the given mean, which sampling leaves some percent off.
   */
  public double sineFrequency(double time, double mean) {
    if (isIrregular() || angles.size() != 1) {
      return Double.NaN;
    }
    double ratio = Math.abs(angles(time + 1 / mean)[0] - angles(time)[0]);
    return Math.abs(ratio - 1) < 0.25 ? ratio * mean : Double.NaN;
  }

  /** Whether it has an irregular sea in it. */
  public boolean isIrregular() {
    return seaPeriod > 0;
  }

  /** The motion over these times. An irregular sea is sampled for at least ten of its waves. */
  public Forcing forcing(Interval times) {
    return Forcing.of(
        this, times.union(new Interval(times.from(), times.from() + SEA_WAVES * seaPeriod)));
  }

  /** The argument of each sine, as it is written. */
  public double[] angles(double time) {
    double[] values = new double[angles.size()];
    Arrays.setAll(values, i -> angles.get(i).value(time));
    return values;
  }

  /**
   * Adds a phase variable to each sine. The map holds finished parts, since parts may be shared.
   */
  private Expression withPhases(Expression part, Map<Expression, Expression> done) {
    Expression phased = done.get(part);
    if (phased != null) {
      return phased;
    }
    phased = part;
    if (part instanceof Unary unary) {
      boolean swings = unary.function() == Builtin.SIN || unary.function() == Builtin.COS;
      phased =
          new Unary(
              unary.function(),
              swings && angles.size() < MOST_SINES
                  ? plusPhase(unary.argument())
                  : withPhases(unary.argument(), done));
    } else if (part instanceof Binary binary) {
      phased =
          new Binary(
              binary.operator(), withPhases(binary.left(), done), withPhases(binary.right(), done));
    } else if (part instanceof Supplied supplied) {
      boolean sea = supplied.function() instanceof Jonswap;
      if (sea) {
        Evaluator angle = Evaluator.of(supplied.operands().get(0), List.of("t"));
        seaPeriod = Math.max(seaPeriod, 2 * Math.PI / angle.value(new double[] {1}));
      }
      List<Expression> operands = new ArrayList<>();
      for (Expression operand : supplied.operands()) {
        operands.add(
            sea && angles.size() < MOST_SINES ? plusPhase(operand) : withPhases(operand, done));
      }
      phased = new Supplied(supplied.function(), operands);
    }
    done.put(part, phased);
    return phased;
  }

  private Expression plusPhase(Expression angle) {
    String phase = "phase" + angles.size();
    angles.add(Evaluator.of(angle, List.of("t")));
    variables.add(phase);
    return new Binary(Operator.ADD, angle, new Variable(phase));
  }
}
