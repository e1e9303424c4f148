package solitonlab.water;

import java.util.List;
import java.util.function.ToDoubleFunction;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.formula.lex.Definition;
import solitonlab.model.read.Mistakes;
import solitonlab.numerics.ParkMiller;
import solitonlab.numerics.TickTable;

/**
 * jonswap(Hs, Tp) and jonswap(Hs, Tp, seed): an irregular sea. An instance is the sea with Hs = 1,
 * as a function of the angle 2πt/Tp. With s = f Tp its spectrum is
 *
 * <pre>
 * S ∝ s⁻⁵ exp(-1.25 s⁻⁴) γ^exp(-(s - 1)²/2σ²)      γ = 3.3      σ = 0.07 below s = 1, and 0.09 above
 * </pre>
 *
 * Each band has one sine, with a random phase and at a random place in the band, so the sea never
 * repeats. Links depend on every number here.
 */
public final class Jonswap implements ToDoubleFunction<double[]> {
  public static final String NAME = "jonswap";
  public static final Definition DEFINITION = new Definition(2, 3, Jonswap::call);

  /** Above this many times its mean frequency, a sea has the energy for a tenth of its height. */
  public static final double TAIL = 1.15;

  private static final int BANDS = 64;

  /** The bands are of equal width in log s, and hold 99% of the energy. */
  private static final double LOWEST = 0.65;

  private static final double HIGHEST = 3;

  /** Added to every seed. The first sea then has nearly its Hs even over its first ten waves. */
  private static final double FIRST_SEED = 869;

  /** The sum is taken at angles this far apart, and cubics join those. */
  private static final double TICK = Math.PI / 16;

  private static final int KEPT = 512;

  private final double[] frequencies = new double[BANDS];
  private final double[] phases = new double[BANDS];
  private final double[] amplitudes = new double[BANDS];

  /** A paddle asks for nearly the same time hundreds of times in a step. */
  private final TickTable sums = new TickTable(this::sum, KEPT);

  private Jonswap(double seed) {
    ParkMiller random = new ParkMiller(FIRST_SEED + seed);
    double total = 0;
    for (int i = 0; i < BANDS; i++) {
      double s = LOWEST * Math.pow(HIGHEST / LOWEST, (i + random.next(1)) / BANDS);
      double offPeak = (s - 1) / (s < 1 ? 0.07 : 0.09);
      double tail = Math.pow(s, -4);
      frequencies[i] = s;
      phases[i] = random.next(2 * Math.PI);
      amplitudes[i] =
          tail * Math.exp(-1.25 * tail) * Math.pow(3.3, Math.exp(-offPeak * offPeak / 2));
      total += amplitudes[i];
    }
    // Hs is four times the root mean square, so the squares of the amplitudes add up to 1/8.
    for (int i = 0; i < BANDS; i++) {
      amplitudes[i] = Math.sqrt(amplitudes[i] / total / 8);
    }
  }

  /** The height may change in time, as in a storm that builds up. */
  private static Expression call(List<Expression> given) {
    if (given.get(0) instanceof Expression.Constant height && !(height.value() >= 0)) {
      throw Mistakes.of("jonswap.height");
    }
    double period = fixed(given.get(1));
    if (!(period > 0 && Double.isFinite(period))) {
      throw Mistakes.of("jonswap.period");
    }
    double seed = given.size() > 2 ? fixed(given.get(2)) : 0;
    if (!(seed >= 0 && seed <= ParkMiller.LARGEST_SEED && seed == Math.floor(seed))) {
      throw Mistakes.of("jonswap.seed");
    }
    Expression angle =
        Algebra.times(new Expression.Constant(2 * Math.PI / period), new Expression.Variable("t"));
    return Algebra.times(given.get(0), new Expression.Supplied(new Jonswap(seed), List.of(angle)));
  }

  private static double fixed(Expression argument) {
    return argument instanceof Expression.Constant constant ? constant.value() : Double.NaN;
  }

  @Override
  public double applyAsDouble(double[] angle) {
    return sums.between(angle[0] / TICK);
  }

  private double sum(double tick) {
    double sum = 0;
    for (int i = 0; i < BANDS; i++) {
      sum += amplitudes[i] * Math.cos(frequencies[i] * tick * TICK + phases[i]);
    }
    return sum;
  }
}
