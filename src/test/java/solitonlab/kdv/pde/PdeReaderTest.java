package solitonlab.kdv.pde;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import solitonlab.Sweep;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.formula.RandomFormulas;
import solitonlab.formula.lex.FormulaException;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.formula.print.Printer;
import solitonlab.kdv.pde.RandomEquations.Notation;
import solitonlab.text.English;
import solitonlab.text.InputException;

class PdeReaderTest {
  private static final List<String> ALL = List.of("u", "v", "x", "t");

  private static Pde read(String text, boolean plane) {
    Scope scope = Scope.of(plane ? List.of("x", "y", "t") : List.of("x", "t"));
    return PdeReader.read(text, scope.withParameters(List.of("c_0", "alpha"), name -> 2), plane);
  }

  /** Up to a constant. */
  private static double flux(Expression flux, double u, double v) {
    Evaluator f = Evaluator.of(flux, PdeReader.FIELDS);
    return f.value(u, v) - f.value(0, 0);
  }

  private static Expression formula(String text) {
    return FormulaParser.parse(text, Scope.of(ALL));
  }

  @ParameterizedTest
  @EnumSource(Notation.class)
  void randomEquationsReadBack(Notation notation) {
    RandomEquations equations = new RandomEquations(notation.name().hashCode());
    for (int trial = 0; trial < 150 * RandomFormulas.SCALE; trial++) {
      RandomEquations.Sample sample = equations.next(notation);
      String text = sample.text();
      Pde pde = assertDoesNotThrow(() -> read(text, sample.plane()), text);
      double[] found = {pde.eps(), pde.nu(), pde.beta(), pde.mu()};
      assertArrayEquals(sample.coefficients(), found, 1e-13, text);
      for (double u : new double[] {-2.3, 0.4, 1.7}) {
        assertEquals(sample.flux().applyAsDouble(u), flux(pde.fluxes().get(0), u, 0), 1e-10, text);
      }
      double source = Evaluator.of(pde.sources().get(0), ALL).value(3, 0, 2, 1);
      assertEquals(sample.source() * (3 + Math.sin(1)), source, 1e-13, text);
    }
  }

  @Test
  void garbledTextGivesAnEquationOrAMessage() {
    RandomEquations equations = new RandomEquations(1);
    Set<String> causes = new HashSet<>();
    for (int trial = 0; trial < Sweep.size(2000, 5000) * RandomFormulas.SCALE; trial++) {
      String text = equations.garbled();
      try {
        Pde pde = read(text, trial % 3 == 0);
        assertTrue(Double.isFinite(pde.eps()) && pde.nu() >= 0 && pde.mu() >= 0, text);
        pde.fluxes().forEach(flux -> flux(flux.derivative("u"), 0.5, 0.5));
        causes.add("none");
      } catch (InputException mistake) {
        assertTrue(English.TEXTS.has(mistake.reason().id()), text);
        assertTrue(
            !(mistake instanceof FormulaException placed)
                || placed.position() + placed.length() <= text.length(),
            text);
        causes.add(mistake.reason().id());
      } catch (RuntimeException crash) {
        throw new AssertionError(text, crash);
      }
    }
    assertTrue(causes.contains("none") && causes.size() >= 25, causes.toString());
  }

  @Test
  void printedFormulasReadBack() {
    RandomFormulas formulas = new RandomFormulas(8);
    for (int trial = 0; trial < 500 * RandomFormulas.SCALE; trial++) {
      RandomFormulas.Sample sample = formulas.smooth(3);
      String printed = Printer.text(formula(sample.text()));
      double expected = sample.value().applyAsDouble(0.3);
      double value = Evaluator.of(formula(printed), List.of("x")).value(0.3);
      assertEquals(expected, value, 1e-10 * (1 + Math.abs(expected)), printed);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          ut + 6uux + uxxx = 0 ¦ 3u^2 ¦ 1 ¦ 0
          ∂ₜφ − 6φ∂ₓφ + ∂ₓ³φ = 0 ¦ -3u^2 ¦ 1 ¦ 0
          \\frac{\\mathrm{d}u}{\\mathrm{d}t} + \\frac12\\frac{d}{dx}(u^2) = 0 ¦ u^2/2 ¦ 0 ¦ 0
          \\eta_t + \\frac{3}{2}\\eta\\eta_x + \\frac{1}{4}\\eta_{3x} = 0. ¦ 3u^2/4 ¦ 0.25 ¦ 0
          (u - u_xx)_t + (u + u^2 + 2u_xx)_x = 0 ¦ u+u^2 ¦ 2 ¦ 1
          h_t + c_0h_x + \\alpha h^1.5 h_x ¦ 2u+0.8u^2.5 ¦ 0 ¦ 0
          diff(w(x,t),t) + w(x,t)*diff(w(x,t),x) + diff(w(x,t),x,3) = 0 ¦ u^2/2 ¦ 1 ¦ 0
          {\\displaystyle \\partial _{t}\\phi -6\\,\\phi \\,\\partial _{x}\\phi =0\\,} ¦ -3u^2 ¦ 0 ¦ 0
          y_t + yy_x = -y_xxx ¦ u^2/2 ¦ 1 ¦ 0
          e_t + ee_x + sin(e)_x = 0 ¦ u^2/2+sin(u) ¦ 0 ¦ 0
          u_t + exp(-u^2)u_x = 0 ¦ sqrt(pi)/2 erf(u) ¦ 0 ¦ 0
          u_t + u_x/(1+u) + u(u^2)_x = 0 ¦ log(1+u)+2u^3/3 ¦ 0 ¦ 0
          \\begin{align} u_t &= -u_x \\label{a} \\end{align} ¦ u ¦ 0 ¦ 0
          """)
  void readsOtherHabits(String text, String flux, double eps, double mu) {
    Pde pde = read(text, false);
    assertEquals(flux(formula(flux), 1.3, 0), flux(pde.fluxes().get(0), 1.3, 0), 1e-12);
    assertEquals(List.of(eps, mu), List.of(pde.eps(), pde.mu()));
  }

  @Test
  void readsAPairInEitherOrder() {
    Pde pde = read("v_t + v u_x + u v_x + v v_x + v_xxx = 0; u_t + (u^2)_x + 2v_x = -u_xxx", false);
    assertEquals(9 + 2 * 5, flux(pde.fluxes().get(0), 3, 5), 1e-13);
    assertEquals(3 * 5 + 12.5, flux(pde.fluxes().get(1), 3, 5), 1e-13);
  }

  @Test
  void readsTheLaplacian() {
    Pde pde = read("u_t + u u_y + 2∂_x Δu = 3\\nabla^2 u", true);
    assertEquals(
        List.of(2.0, 3.0, 8.0), List.of(pde.eps(), pde.nu(), flux(pde.fluxes().get(1), 4, 0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          u_tt = u_xx ¦ u_tt ¦ a second derivative in time
          η_t + 2ηη_xxx = 0 ¦ 2ηη_xxx ¦ η times η_xxx
          u_t = t u_xxx ¦ t u_xxx ¦ a coefficient that depends on t
          u_t + (x u)_x = 0 ¦ (x u)_x ¦ a coefficient that depends on x
          u_t + u_x^2 = 0 ¦ u_x^2 ¦ a derivative in a power
          u_t + (u^2)_xx = 0 ¦ (u^2)_xx ¦ a product of two derivatives
          u_t + \\partial_x^4 u = 0 ¦ \\partial_x^4 u ¦ the derivative u_xxxx
          u_t + u_xx = 0 ¦ u_xx ¦ ill-posed
          u_t + u_x/0 = 0 ¦ u_x/0 ¦ not a finite
          u_t + u^{2}_x = 0 ¦ _x ¦ what the subscript
          u_t + ∂²u/∂x = 0 ¦ ∂² ¦ same order
          (∂_t + ∂_x)u = 0 ¦ ∂_t ¦ something to act on
          u_t + w_x = 0 ¦ w_x ¦ its own equation
          u_t + u_y = 0 ¦ u_y ¦ two dimensions
          u_t + auu_x = 0 ¦ a ¦ Make it a slider
          u_t + v u_x = 0; v_t = 0 ¦ v u_x ¦ one flux
          u_t + v_xxx = 0; v_t = 0 ¦ v_xxx ¦ coupled only
          u_t + u_xxx = 0; v_t = 0 ¦ u_xxx ¦ the same linear terms
          """)
  void refusesATermByNameAndPlace(String text, String term, String cause) {
    FormulaException mistake = assertThrows(FormulaException.class, () -> read(text, false));
    String said = English.TEXTS.get(mistake.reason());
    assertTrue(said.contains(cause), said);
    assertEquals(term, text.substring(mistake.position(), mistake.position() + mistake.length()));
  }

  @Test
  void theLongestTextsAreAnsweredToo() {
    for (String text :
        List.of(
            "u_t = " + "∂_x ".repeat(90) + "sin(exp(x^2)tanh(x))",
            "u_t" + "+sin(u)u_x".repeat(390),
            "u_t = " + "D[".repeat(900) + "u")) {
      String id = assertThrows(FormulaException.class, () -> read(text, false)).reason().id();
      assertTrue(List.of("pde.tooInvolved", "formula.tooDeep").contains(id), id);
    }
  }
}
