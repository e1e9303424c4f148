package solitonlab.kdv.equation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.kdv.KdvRuns;
import solitonlab.solver.Runs;

class FluxTest {
  private static Flux flux(String link) {
    return KdvRuns.equation(Runs.setup(link)).fluxes().get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "3u^2,-2,1,12",
    "3u^2-u^3,0,2,3",
    "sin(u),-1,2,1",
    "sin(u),7,-7,1",
    "sin(u),1,1.5,0.5403023058681398",
    "|u|,-1,1,1"
  })
  void speedIsTheLargestSlopeOverTheWholeInterval(
      String formula, double a, double b, double speed) {
    assertEquals(speed, flux("flux=" + formula).speedBetween(new double[][] {{a, b}}, 0, 1), 1e-12);
  }

  /** The Jacobian (0 -2; 2 0) has the eigenvalues ±2i. */
  @Test
  void speedOfAPairCoversComplexEigenvalues() {
    assertEquals(
        2, flux("v0=0&flux=-2v&fluxv=2u").speedBound(new double[][] {{0, 1}, {0, 1}}), 1e-14);
  }

  @Test
  void aGeneralPairHasNoSymmetrizer() {
    assertNull(flux("v0=0&flux=u*v^2+sin(u)&fluxv=exp(u)-v^3").symmetrizer());
  }
}
