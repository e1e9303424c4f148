package solitonlab.formula;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** One step of an {@link Evaluator}. It fills one register from earlier ones. */
sealed interface Instruction {
  double value(double[] registers);

  /** The same for the first count entries of registers that are arrays. */
  void values(double[][] registers, double[] results, int count);

  record Load(double constant) implements Instruction {
    @Override
    public double value(double[] registers) {
      return constant;
    }

    @Override
    public void values(double[][] registers, double[] results, int count) {
      Arrays.fill(results, 0, count, constant);
    }
  }

  record Apply(Builtin function, int argument) implements Instruction {
    @Override
    public double value(double[] registers) {
      return function.apply(registers[argument]);
    }

    @Override
    public void values(double[][] registers, double[] results, int count) {
      double[] a = registers[argument];
      for (int i = 0; i < count; i++) {
        results[i] = function.apply(a[i]);
      }
    }
  }

  record Combine(Operator operator, int left, int right) implements Instruction {
    @Override
    public double value(double[] registers) {
      return operator.apply(registers[left], registers[right]);
    }

    /** Sums and products are most of any flux, so their loops have no branch inside. */
    @Override
    public void values(double[][] registers, double[] results, int count) {
      double[] a = registers[left];
      double[] b = registers[right];
      if (operator == Operator.MULTIPLY) {
        for (int i = 0; i < count; i++) {
          results[i] = a[i] * b[i];
        }
      } else if (operator == Operator.ADD || operator == Operator.SUBTRACT) {
        double sign = operator == Operator.ADD ? 1 : -1;
        for (int i = 0; i < count; i++) {
          results[i] = a[i] + sign * b[i];
        }
      } else {
        for (int i = 0; i < count; i++) {
          results[i] = operator.apply(a[i], b[i]);
        }
      }
    }
  }

  /**
   * @param passed room for the arguments' values
   */
  record Call(ToDoubleFunction<double[]> function, int[] arguments, double[] passed)
      implements Instruction {
    @Override
    public double value(double[] registers) {
      for (int k = 0; k < arguments.length; k++) {
        passed[k] = registers[arguments[k]];
      }
      return function.applyAsDouble(passed);
    }

    @Override
    public void values(double[][] registers, double[] results, int count) {
      for (int i = 0; i < count; i++) {
        for (int k = 0; k < arguments.length; k++) {
          passed[k] = registers[arguments[k]][i];
        }
        results[i] = function.applyAsDouble(passed);
      }
    }
  }
}
