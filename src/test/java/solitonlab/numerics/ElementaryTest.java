package solitonlab.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ElementaryTest {
  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, Double.isFinite(expected) ? 6 * Math.ulp(expected) : 0);
  }

  @Test
  void matchesTheJvmFromTinyToHugeArguments() {
    for (double size = 1e-200; size < 700; size *= size < 1e-18 ? 1e7 : 1.07) {
      for (double x : new double[] {size, -size}) {
        assertClose(Math.expm1(x), Elementary.expm1(x));
        assertClose(Math.sinh(x), Elementary.sinh(x));
        assertClose(Math.cosh(x), Elementary.cosh(x));
        assertClose(Math.tanh(x), Elementary.tanh(x));
        assertClose(1 / Math.cosh(x), Elementary.sech(x));
        assertClose(Math.log10(x), Elementary.log10(x));
        assertClose(Math.hypot(x, 3), Elementary.hypot(x, 3));
      }
    }
  }

  @Test
  void staysFiniteWhereTheTextbookFormulasOverflow() {
    assertEquals(-1, Elementary.tanh(-800));
    assertEquals(0, Elementary.sech(800));
    assertClose(5e200, Elementary.hypot(3e200, -4e200));
  }

  @Test
  void isExactAtPowersOfTenAndRoundsHalvesUp() {
    for (int power = -300; power <= 300; power++) {
      assertEquals(power, Elementary.log10(Double.parseDouble("1e" + power)));
    }
    assertEquals(3, Elementary.round(2.5));
    assertEquals(-2, Elementary.round(-2.5));
    assertEquals(0, Elementary.round(0.49999999999999994));
  }
}
