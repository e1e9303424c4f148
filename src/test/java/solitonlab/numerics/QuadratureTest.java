package solitonlab.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadratureTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 9, 20})
  void rulesAreExactUpToTheirDegree(int count) {
    for (int degree = 0; degree < 2 * count; degree++) {
      int power = degree;
      DoubleUnaryOperator monomial = x -> Math.pow(x, power);
      assertEquals(1.0 / (power + 1), Quadrature.gauss(count).integrate(monomial, 0, 1), 1e-14);
      if (power < 2 * count - 2) {
        assertEquals(1.0 / (power + 1), Quadrature.lobatto(count).integrate(monomial, 0, 1), 1e-14);
      }
    }
  }
}
