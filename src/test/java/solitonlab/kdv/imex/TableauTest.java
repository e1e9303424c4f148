package solitonlab.kdv.imex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import solitonlab.kdv.settings.Scheme;

/** The order of each scheme, derived from the order and coupling conditions. */
class TableauTest {
  @ParameterizedTest
  @CsvSource({"EULER,1", "IMEX22,2", "IMEX33,3", "IMEX43,3", "IMEX54,4", "ARK437,4"})
  void meetsTheConditionsOfItsOrderAndNoHigher(Scheme scheme, int order) {
    Tableau tableau = Tableau.of(scheme);
    assertEquals(order, tableau.order());
    for (int n = 1; n <= Math.min(4, order + 1); n++) {
      assertEquals(n <= order, worstDefect(tableau, n) < 1e-14, "order " + n);
    }
  }

  @ParameterizedTest
  @EnumSource(value = Scheme.class, names = "ARK437", mode = EnumSource.Mode.EXCLUDE)
  void stagesAreEvenlySpacedAndShareOneDiagonal(Scheme scheme) {
    Tableau tableau = Tableau.of(scheme);
    for (int row = 0; row < tableau.stages(); row++) {
      double time = (row + 1.0) / tableau.stages();
      assertEquals(time, Arrays.stream(tableau.explicit()[row]).sum(), 1e-14);
      assertEquals(time, Arrays.stream(tableau.implicit()[row]).sum(), 1e-14);
      if (tableau.isImplicit(row)) {
        assertEquals(tableau.gamma(), tableau.implicit()[row][row + 1]);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void theGainIsTheExponentialToTheSchemesOrderAndNeverAboveOne(Scheme scheme) {
    Tableau tableau = Tableau.of(scheme);
    double[] gain = tableau.gain(-0.006, 0.008);
    double tolerance = Math.pow(0.01, tableau.order() + 1);
    assertEquals(Math.exp(-0.006) * Math.cos(0.008), gain[0], tolerance);
    assertEquals(Math.exp(-0.006) * Math.sin(0.008), gain[1], tolerance);
    for (double angle = 0.1; angle < 1e4; angle *= 1.5) {
      gain = tableau.gain(0, angle);
      assertTrue(Math.hypot(gain[0], gain[1]) < 1 + 1e-9, "at " + angle);
    }
  }

  /** Over every tree of an order, with either tableau at each place. */
  private static double worstDefect(Tableau tableau, int order) {
    double[] ones = new double[tableau.stages() + 1];
    Arrays.fill(ones, 1);
    double worst = 0;
    List<double[][]> both = List.of(tableau.explicit(), tableau.implicit());
    for (double[][] a : both) {
      double[] c = apply(a, ones);
      for (double[][] b : both) {
        for (double[][] d : both) {
          Map<Integer, double[]> trees =
              switch (order) {
                case 1 -> Map.of(1, ones);
                case 2 -> Map.of(2, c);
                case 3 -> Map.of(3, times(c, c), 6, apply(b, c));
                default ->
                    Map.of(
                        4,
                        times(c, times(c, c)),
                        8,
                        times(c, apply(b, c)),
                        12,
                        apply(b, times(c, c)),
                        24,
                        apply(b, apply(a, c)));
              };
          for (Map.Entry<Integer, double[]> tree : trees.entrySet()) {
            double weight = apply(d, tree.getValue())[tableau.stages()];
            worst = Math.max(worst, Math.abs(weight - 1.0 / tree.getKey()));
          }
        }
      }
    }
    return worst;
  }

  private static double[] apply(double[][] rows, double[] vector) {
    double[] result = new double[vector.length];
    for (int row = 0; row < rows.length; row++) {
      for (int k = 0; k < rows[row].length; k++) {
        result[row + 1] += rows[row][k] * vector[k];
      }
    }
    return result;
  }

  private static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    Arrays.setAll(product, i -> a[i] * b[i]);
    return product;
  }
}
