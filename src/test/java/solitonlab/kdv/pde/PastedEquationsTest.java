package solitonlab.kdv.pde;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.Sweep;
import solitonlab.formula.RandomFormulas;
import solitonlab.formula.lex.FormulaException;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.print.Printer;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Runs;
import solitonlab.text.InputException;
import solitonlab.text.Strings;

/** Equations as they come from papers and programs. */
class PastedEquationsTest {
  private static final String KDV = "u_t = -4uu_x - u_xxx";

  private final List<String> notes = new ArrayList<>();

  /** Its fluxes, coefficients and sources. */
  private String read(String text) {
    Scope scope =
        Scope.of(List.of("x", "t"))
            .withParameters(List.of("c"), name -> 5)
            .withNotes(note -> notes.add(note.id().replace("pde.", "")));
    Pde pde = PdeReader.read(text, scope, false);
    return List.of(
            pde.fluxes().stream().map(Printer::text).toList(),
            List.of(pde.eps(), pde.nu(), pde.beta(), pde.mu()),
            pde.sources().stream().map(Printer::text).toList())
        .toString();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/inputs/equations-pasted.tsv", delimiter = '\t', numLinesToSkip = 1)
  void everyRowOfTheTableHolds(String text, String keys) {
    String brief = "u0=sin(x)&x=0:2pi&t=0:0.02&dt=0.005&cells=8";
    Setup typed = Setup.of(Link.read(brief).scenario().with("pde", text));
    assertArrayEquals(
        Runs.solve(brief + "&" + keys).fields()[0], Runs.solve(typed).fields()[0], 1e-12);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/inputs/equations-wrapped.tsv", delimiter = '\t', numLinesToSkip = 1)
  void readsAsThePlainEquation(String text, String plain, String said) {
    assertEquals(read(plain), read(text.replace("⏎", "\n")));
    assertEquals(said, notes.isEmpty() ? "-" : String.join(" ", notes));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          (u_t + 6uu_x + u_xxx)_x + 3u_yy = 0 ¦ pde.mixed ¦ (u_t + 6uu_x + u_xxx)_x
          (u_t + auu_x)_x = \\pm 3\\sigma^2 u_yy   (1) ¦ pde.mixed ¦ (u_t + auu_x)_x
          u_xxxx + 3(u^2)_xx + u_tx + 3u_yy = 0 ¦ pde.mixed ¦ u_tx
          dx(dt(u) + u*dx(u)) + dy(dy(u)) = 0 ¦ pde.mixed ¦ dx(dt(u) + u*dx(u))
          u_t + uu_x + 3\\partial_x^{-1} u_yy = 0 ¦ pde.integral ¦ \\partial_x^{-1}
          u_t + uu_x + ∫ u_yy dx = 0 ¦ pde.integral ¦ ∫
          dt(u) = dx(u)**2 ¦ pde.nonlinear ¦ dx(u)**2
          dt(u) = lap(u)**2 ¦ pde.nonlinear ¦ lap(u)**2
          Eq(u.diff(t), u.diff(x)**2) ¦ pde.nonlinear ¦ u.diff(x)**2
          S = u_t + u_x ¦ formula.noValue ¦ S
          u_t = x % 2 ¦ formula.character ¦ %
          """)
  void refusesByCauseAndPlace(String text, String id, String term) {
    FormulaException mistake = assertThrows(FormulaException.class, () -> read(text));
    assertEquals(id, mistake.reason().id());
    assertEquals(term, text.substring(mistake.position(), mistake.position() + mistake.length()));
  }

  @ParameterizedTest
  @ValueSource(strings = {KDV + " \\\\ &+ \\sin(x)", KDV + ", - u_xx", KDV + "; w = u - u_xx"})
  void dropsNoPartOfTheEquation(String text) {
    assertThrows(InputException.class, () -> read(text));
  }

  @Test
  void anIntegralOnALineOfItsOwnIsNotTakenForARange() {
    String text = KDV + " \\\\ + \\int u dx";
    assertEquals(
        "pde.integral", assertThrows(FormulaException.class, () -> read(text)).reason().id());
  }

  @Test
  void anyJumbleGivesAnEquationOrAPlacedMessage() {
    List<String> bits =
        Strings.split(
            "u_t¦u¦x¦ = ¦==¦:=¦:¦,¦;¦ ¦   ¦(¦)¦[¦]¦{¦}¦(3)¦0¦.¦-¦\"¦'¦Eq(¦PDE(¦dx(¦lap(¦.diff(¦D[1]"
                + "¦Derivative[1,0]¦[u]¦(x,t)¦^(0,1)¦^¦$3¦Rational(¦ for ¦ and ¦\\in ¦&¦ # ¦(*¦*)¦>¦ ~ "
                + "¦\\{¦\\quad¦∂_x¦^-1¦\\begin{cases}¦\\end{cases}¦½¦eq",
            '¦');
    Random random = new Random(1);
    int read = 0;
    for (int trial = 0; trial < Sweep.size(8000, 20_000) * RandomFormulas.SCALE; trial++) {
      StringBuilder jumble = new StringBuilder(trial % 2 == 0 ? KDV : "");
      for (int i = random.nextInt(8); i >= 0; i--) {
        jumble.insert(
            random.nextBoolean() ? 0 : jumble.length(), bits.get(random.nextInt(bits.size())));
      }
      String text = jumble.toString();
      try {
        read(text);
        read++;
      } catch (InputException mistake) {
        assertTrue(
            !(mistake instanceof FormulaException placed)
                || placed.position() + placed.length() <= text.length(),
            text);
      } catch (RuntimeException crash) {
        throw new AssertionError(text, crash);
      }
    }
    assertTrue(read > 100, "read " + read);
  }
}
