package solitonlab.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.formula.lex.Definition;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;

class ExpressionTest {
  private static final List<String> U = List.of("u");

  private static double[] coefficients(String text) {
    return Polynomial.coefficients(FormulaParser.parse(text, Scope.of(List.of("u", "v"))), "u");
  }

  @ParameterizedTest
  @CsvSource({
    "|u|u, -2, 4",
    "'max(u,0)^2', 3, 6",
    "'min(u,1)', 3, 0",
    "'mod(2u,3)', 2, 2",
    "u^3, 0, 0",
    "u(u>1), 2, 1",
    "floor(u)+sign(u)+step(u), 0.5, 0"
  })
  void differentiatesPiecewiseFormulas(String text, double u, double slope) {
    assertEquals(
        slope, Evaluator.of(FormulaParser.parse(text, Scope.of(U)).derivative("u"), U).value(u), 0);
  }

  @Test
  void differentiatesTheLongestProductTwice() {
    Expression power = FormulaParser.parse("u ".repeat(2000), Scope.of(U));
    assertEquals(2000 * 1999, Evaluator.of(power.derivative("u").derivative("u"), U).value(1));
  }

  @Test
  void differentiatesSuppliedFunctionsNumerically() {
    Definition cube =
        new Definition(1, 1, a -> new Expression.Supplied(p -> p[0] * p[0] * p[0], a));
    Expression f = FormulaParser.parse("cube(2u)", Scope.of(U).withFunction("cube", cube));
    assertEquals(24, Evaluator.of(f.derivative("u"), U).value(1), 1e-7);
  }

  @Test
  void recognisesPolynomialsHoweverWritten() {
    assertArrayEquals(new double[] {-0.5, 0, 0.5}, coefficients("(u+1)(u-1)/2"));
    assertArrayEquals(new double[] {1, 2}, coefficients("(u+1)^2-u^2"));
    assertArrayEquals(new double[] {0}, coefficients("0"));
    for (String other : List.of("sin(u)", "1/u", "u^2.5", "u^-1", "uv", "2^u", "(u^30)^30")) {
      assertNull(coefficients(other), other);
    }
  }
}
