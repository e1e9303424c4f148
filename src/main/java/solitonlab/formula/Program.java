package solitonlab.formula;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import solitonlab.formula.Expression.Binary;
import solitonlab.formula.Expression.Constant;
import solitonlab.formula.Expression.Supplied;
import solitonlab.formula.Expression.Unary;
import solitonlab.formula.Expression.Variable;

/**
 * Flattens an expression into instructions. The first registers hold the variables, and each
 * instruction fills the next one. A subtree that is used twice is computed once.
 */
final class Program {
  /** Whole powers up to this one are multiplied out, which is far faster than pow. */
  private static final int MAX_MULTIPLIED_POWER = 64;

  private final List<String> variables;
  private final List<Instruction> instructions = new ArrayList<>();
  private final IdentityHashMap<Expression, Integer> registers = new IdentityHashMap<>();

  Program(List<String> variables) {
    this.variables = variables;
  }

  Instruction[] instructions() {
    return instructions.toArray(new Instruction[0]);
  }

  /** Adds what computes the expression, and returns the register that will hold it. */
  int register(Expression expression) {
    Integer register = registers.get(expression);
    if (register == null) {
      register = compile(expression);
      registers.put(expression, register);
    }
    return register;
  }

  private int compile(Expression expression) {
    if (expression instanceof Constant constant) {
      return add(new Instruction.Load(constant.value()));
    }
    if (expression instanceof Unary unary) {
      return add(new Instruction.Apply(unary.function(), register(unary.argument())));
    }
    if (expression instanceof Binary binary) {
      return compileBinary(binary);
    }
    if (expression instanceof Supplied supplied) {
      int[] arguments = new int[supplied.operands().size()];
      for (int k = 0; k < arguments.length; k++) {
        arguments[k] = register(supplied.operands().get(k));
      }
      return add(
          new Instruction.Call(supplied.function(), arguments, new double[arguments.length]));
    }
    String name = ((Variable) expression).name();
    if (!variables.contains(name)) {
      throw new IllegalArgumentException("No argument is named " + name);
    }
    return variables.indexOf(name);
  }

  private int compileBinary(Binary binary) {
    int left = register(binary.left());
    if (binary.operator() == Operator.POWER && binary.right() instanceof Constant exponent) {
      double size = Math.abs(exponent.value());
      if (size >= 1 && size <= MAX_MULTIPLIED_POWER && size == Math.floor(size)) {
        int power = power(left, (int) size);
        return exponent.value() > 0
            ? power
            : combine(Operator.DIVIDE, register(Algebra.ONE), power);
      }
    }
    return combine(binary.operator(), left, register(binary.right()));
  }

  private int power(int base, int exponent) {
    if (exponent == 1) {
      return base;
    }
    int root = power(base, exponent / 2);
    int square = combine(Operator.MULTIPLY, root, root);
    return exponent % 2 == 0 ? square : combine(Operator.MULTIPLY, square, base);
  }

  private int combine(Operator operator, int left, int right) {
    return add(new Instruction.Combine(operator, left, right));
  }

  private int add(Instruction instruction) {
    instructions.add(instruction);
    return variables.size() + instructions.size() - 1;
  }
}
