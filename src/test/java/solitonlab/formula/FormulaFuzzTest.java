package solitonlab.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import solitonlab.formula.lex.FormulaException;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.formula.print.MathLayout;
import solitonlab.text.English;

class FormulaFuzzTest {
  private static final List<String> X = List.of("x");

  @Test
  void generatedFormulasHaveTheirValuesAtPointsAndOverArrays() {
    RandomFormulas formulas = new RandomFormulas(1);
    double[] places = new double[150];
    Arrays.setAll(places, i -> Math.cos(i));
    double[] values = new double[places.length];
    for (int trial = 0; trial < 300 * RandomFormulas.SCALE; trial++) {
      RandomFormulas.Sample sample = formulas.smooth(4);
      Evaluator evaluator = Evaluator.of(FormulaParser.parse(sample.text(), Scope.of(X)), X);
      evaluator.values(new double[][] {places}, values);
      for (int i = 0; i < places.length; i++) {
        double expected = sample.value().applyAsDouble(places[i]);
        assertEquals(expected, values[i], 1e-11 * (1 + Math.abs(expected)), sample.text());
        assertEquals(values[i], evaluator.value(places[i]), 0, sample.text());
      }
    }
  }

  @Test
  void derivativesMatchDifferenceQuotients() {
    RandomFormulas formulas = new RandomFormulas(2);
    double h = 1e-4;
    for (int trial = 0; trial < 500 * RandomFormulas.SCALE; trial++) {
      RandomFormulas.Sample sample = formulas.smooth(3);
      double x = Math.sin(trial);
      DoubleUnaryOperator rise =
          step -> sample.value().applyAsDouble(x + step) - sample.value().applyAsDouble(x - step);
      double expected = (8 * rise.applyAsDouble(h) - rise.applyAsDouble(2 * h)) / (12 * h);
      double slope =
          Evaluator.of(FormulaParser.parse(sample.text(), Scope.of(X)).derivative("x"), X).value(x);
      assertEquals(expected, slope, 1e-7 * (1 + Math.abs(expected)), sample.text());
    }
  }

  @Test
  void garbledTextGivesAFormulaOrAMessageWithAPlace() {
    RandomFormulas formulas = new RandomFormulas(3);
    Set<String> causes = new HashSet<>();
    for (int trial = 0; trial < 10_000 * RandomFormulas.SCALE; trial++) {
      String text = formulas.garbled();
      try {
        Evaluator.of(FormulaParser.parse(text, Scope.of(X)).derivative("x"), X).value(0.5);
        assertFalse(PlainMath.of(MathLayout.of(text, Scope.of(X))).isEmpty(), text);
        causes.add("none");
      } catch (FormulaException mistake) {
        assertTrue(English.TEXTS.has(mistake.reason().id()), text);
        assertTrue(mistake.position() + mistake.length() <= text.length(), text);
        causes.add(mistake.reason().id());
      }
    }
    assertTrue(causes.contains("none") && causes.size() >= 14, causes.toString());
  }
}
