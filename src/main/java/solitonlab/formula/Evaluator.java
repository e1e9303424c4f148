package solitonlab.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Computes an expression at one point or over whole arrays. It owns its working memory, so that a
 * call allocates nothing, and one evaluator serves one thread.
 */
public final class Evaluator {
  /** Arrays are taken in blocks of this length, which keeps the registers in the cache. */
  private static final int BLOCK = 128;

  private final int arity;
  private final Instruction[] instructions;
  private final int result;
  private final double[] registers;
  private double @Nullable [][] blocks;

  private Evaluator(int arity, int result, Instruction[] instructions) {
    this.arity = arity;
    this.result = result;
    this.instructions = instructions;
    this.registers = new double[arity + instructions.length];
  }

  /** The variables name the arguments, in order. */
  public static Evaluator of(Expression expression, List<String> variables) {
    Program program = new Program(variables);
    int result = program.register(expression);
    return new Evaluator(variables.size(), result, program.instructions());
  }

  public double value(double... arguments) {
    for (int k = 0; k < arity; k++) {
      registers[k] = arguments[k];
    }
    for (int k = 0; k < instructions.length; k++) {
      registers[arity + k] = instructions[k].value(registers);
    }
    return registers[result];
  }

  /** Fills results[i] from arguments[variable][i]. The results may be one of the arguments. */
  public void values(double[][] arguments, double[] results) {
    if (blocks == null) {
      blocks = new double[registers.length][BLOCK];
    }
    double[][] work = blocks;
    for (int from = 0; from < results.length; from += BLOCK) {
      int count = Math.min(BLOCK, results.length - from);
      for (int k = 0; k < arity; k++) {
        System.arraycopy(arguments[k], from, work[k], 0, count);
      }
      for (int k = 0; k < instructions.length; k++) {
        // Nothing overwrites a constant's register, so one filling lasts.
        if (from == 0 || !(instructions[k] instanceof Instruction.Load)) {
          instructions[k].values(work, work[arity + k], count);
        }
      }
      System.arraycopy(work[result], 0, results, from, count);
    }
  }
}
