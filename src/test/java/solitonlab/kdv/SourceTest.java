package solitonlab.kdv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.analysis.measure.Errors;
import solitonlab.model.Diagnosis;
import solitonlab.model.Frame;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Runs;
import solitonlab.text.InputException;
import solitonlab.worker.jobs.Jobs;
import solitonlab.worker.protocol.Solution;

/** The right-hand side, against solutions that were made to fit it. */
class SourceTest {
  private static final String MADE = "u0=sin(x)&x=0:2pi&source=3sin(2x-2t)-2cos(x-t)";
  private static final String EXACT = "&exact=sin(x-t)";

  @ParameterizedTest
  @CsvSource({
    "scheme=euler&degree=1, 1, 256",
    "scheme=imex22&degree=1, 2, 64",
    "scheme=imex33&degree=2, 3, 32",
    "scheme=imex43&degree=2, 3, 32",
    "scheme=imex54&degree=3, 4, 32",
    "scheme=ark437&degree=3, 4, 32"
  })
  void eachSchemeKeepsItsOrderAsTheMeshIsRefined(String scheme, double order, int cells) {
    String link = MADE + EXACT + "&t=1&dt=cfl&" + scheme + "&cells=";
    double rate = rate(link + cells, link + 2 * cells);
    assertTrue(rate > order - 0.15, "rate " + rate);
  }

  @ParameterizedTest
  @CsvSource({
    // On more cells these steps are too long for it, and it amplifies the shortest waves.
    "scheme=imex22&cells=6, 2",
    "scheme=imex33&cells=12, 3",
    "scheme=imex43&cells=12, 3",
    "scheme=imex54&cells=12, 4",
    "scheme=ark437&cells=12, 4",
    "method=fourier&cells=12, 4"
  })
  void eachSchemeKeepsItsOrderInTimeAlone(String scheme, double order) {
    String link = MADE + EXACT + "&t=0.2&degree=8&limiter=none&" + scheme + "&dt=";
    assertEquals(order, rate(link + 0.004, link + 0.002), 0.2);
  }

  private static double rate(String coarse, String fine) {
    return Math.log(Runs.error(coarse) / Runs.error(fine)) / Math.log(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        MADE + EXACT,
        MADE + EXACT + "&t=3:4&u0=sin(x-3)",
        "x=0:2pi&pde=2w_t+2w_xxx=-w&exact=exp(-t/2)sin(x%2Bt)",
        "x=0:2pi&flux=0&eps=0&mu=1&source=-5cos(2x-t)&exact=sin(2x-t)",
        "x=0:2pi&flux=0&source=v&sourcev=-u&exact=cos(t)sin(x%2Bt)&exactv=-sin(t)sin(x%2Bt)",
        "x=0:2pi&y=0:2pi&t=0.3&flux=0&source=-3cos(x%2By-t)&exact=sin(x%2By-t)",
        "flux=0&eps=0&source=sech(20x)^2&exact=t sech(20x)^2",
        "flux=0&eps=0&source=u(1-u)&exact=1/(1%2B99exp(-t))&t=8",
        "x=0:2pi&flux=0&source=-3000(u-sin(x%2Bt))&exact=sin(x%2Bt)&t=1&dt=cfl&cells=32"
      })
  void bothMethodsFindTheSolution(String link) {
    assertEquals(0, Runs.error(link), 3e-4);
    assertEquals(0, Runs.error(link + "&method=fourier"), 3e-6);
  }

  /** For any flux, d/dt ∫u = -γ ∫u and d/dt ∫u² = -2γ ∫u². */
  @Test
  void dampingTakesTheInvariantsDownAtItsRate() {
    Setup setup = Runs.setup("source=-0.1u");
    Frame last = Runs.solve(setup);
    assertEquals(4 * Math.exp(-0.2), setup.problem().model().invariants().mass(last), 1e-6);
    assertEquals(16 * Math.exp(-0.4) / 3, setup.problem().model().invariants().energy(last), 1e-4);
    assertEquals("view.conserved.forced", setup.problem().model().invariants().titleId());
    assertEquals(List.of(), Diagnosis.of(setup.discretization()).warnings(last));
  }

  @Test
  void theStepRuleForeseesAWaveRaisedFromRest() {
    String link = "u0=0&source=sin(pi x/10)&method=fourier&cells=256&t=1";
    Setup setup = Runs.setup(link + "&dt=cfl");
    Frame truth = Runs.solve(link + "&dt=0.0005");
    assertEquals(0, Errors.inPictureBetween(setup.problem(), Runs.solve(setup), truth), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "degree=2&cells=12",
        "scheme=euler&degree=1&cells=200&t=0.3",
        "method=fourier&cells=16&dt=0.02"
      })
  void theBadgeEstimatesTheTrueError(String scheme) {
    Solution solution = Jobs.solve(MADE + "&" + scheme, 16, true);
    // The badge counts against the range, which is twice the height.
    double error = Runs.error(MADE + EXACT + "&" + scheme) / 2;
    assertEquals(0, Math.log(solution.numbers().get("estimate") / error), Math.log(1.5));
  }

  @ParameterizedTest
  @CsvSource({
    "source=1/x&method=fourier&cells=64, source, run.undefinedSource",
    "source=sqrt(1-t), source, run.blowUp.source",
    "source=u&method=leapfrog, method, setup.leapfrogTerm",
    "sourcev=u, sourcev, setup.sourcevAlone",
    "source=v, source, formula.notHere",
    "model=sgn&source=1, source, setup.otherModel",
    "model=sgn&dispersion=-k, dispersion, setup.otherModel",
    "model=sgn&pde=u_t=u_x, pde, setup.otherModel"
  })
  void aMistakeNamesItsKeyAndCause(String link, String key, String id) {
    InputException mistake = assertThrows(InputException.class, () -> Runs.solve(link));
    assertEquals(List.of(key, id), List.of(mistake.key(), mistake.reason().id()));
  }

  @Test
  void aSourceThatJumpsAtTheSeamIsPointedOut() {
    assertEquals(
        List.of("warning.seamSource"), Jobs.warningIds(Jobs.solve("source=x&t=0", 1, false)));
  }

  @Test
  void aDrawnSourceOutlivesANewWave() {
    assertTrue(
        Edits.initial(Jobs.scenario("source=data(x)&data=even:0:1:-3:ACEG"), "0").has("data"));
  }
}
