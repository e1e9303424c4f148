package solitonlab.formula;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a formula means: an immutable tree of numbers, variables and functions. Parameters have
 * become numbers, and parts without a variable are folded into one {@link Constant}.
 */
public sealed interface Expression {
  /** The parts that this one is computed from. */
  List<Expression> operands();

  default Expression derivative(String variable) {
    return new Derivative(variable).of(this);
  }

  default boolean dependsOn(String variable) {
    return parts().contains(new Variable(variable));
  }

  /** This and all that it is computed from. A subtree that is used twice is listed once. */
  default List<Expression> parts() {
    List<Expression> parts = new ArrayList<>(List.of(this));
    IdentityHashMap<Expression, Expression> seen = new IdentityHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      for (Expression operand : parts.get(i).operands()) {
        if (seen.put(operand, operand) == null) {
          parts.add(operand);
        }
      }
    }
    return parts;
  }

  record Constant(double value) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of();
    }
  }

  record Variable(String name) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of();
    }
  }

  record Unary(Builtin function, Expression argument) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(argument);
    }
  }

  record Binary(Operator operator, Expression left, Expression right) implements Expression {
    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }
  }

  /** A function that the language does not define, such as a drawn profile. */
  record Supplied(ToDoubleFunction<double[]> function, List<Expression> operands)
      implements Expression {}
}
