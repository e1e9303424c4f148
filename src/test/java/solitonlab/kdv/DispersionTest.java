package solitonlab.kdv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.grid.Profile;
import solitonlab.model.Invariants;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.NamedEquation;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Runs;
import solitonlab.text.InputException;
import solitonlab.worker.jobs.Jobs;
import solitonlab.worker.protocol.Solution;

/** A formula for the phase speed, in place of the coefficients. */
class DispersionTest {
  private static final String BENJAMIN_ONO = "flux=u^2/2&dispersion=-k&x=0:2pi";
  private static final String WAVE = "2sinh(a)/(cosh(a)-cos(x-t coth(a)))";
  private static final String WHITHAM = "flux=3u^2/4&dispersion=sqrt(tanh(k)/k)";

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 1, 2})
  void meetsBenjaminsPeriodicWave(double a) {
    assertEquals(0, Runs.error(BENJAMIN_ONO + "&exact=" + WAVE + "&p.a=" + a), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "dispersion=-k^2, eps=1",
    "dispersion=k^4/50-k^2&nu=0.1&source=-u, beta=1/50&nu=0.1&source=-u",
    "dispersion=-k^2&v0=sech(x)^2&fluxv=uv, v0=sech(x)^2&fluxv=uv",
    "dispersion=-k^2&y=-8:8&u0=exp(-x^2-y^2), y=-8:8&u0=exp(-x^2-y^2)",
    "dispersion=-k^2&pde=u_t+6uu_x=0, eps=1"
  })
  void isTheSameAsTheCoefficients(String formula, String coefficients) {
    String common = "&t=0.05&dt=0.005&cells=64&method=fourier";
    Setup one = Runs.setup(formula + common);
    Setup other = Runs.setup(coefficients + common);
    assertArrayEquals(Runs.solve(other).fields()[0], Runs.solve(one).fields()[0], 1e-12);
    double[] expected = other.problem().model().invariants().values(Runs.solve(other));
    assertArrayEquals(expected, one.problem().model().invariants().values(Runs.solve(one)), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {WHITHAM, "flux=u^2/2&dispersion=-k", "flux=u^2/2&dispersion=1/k^2-k^2"})
  void keepsItsInvariants(String equation) {
    Setup setup = Runs.setup(equation + "&u0=0.2exp(-x^2/4)%2B0.1cos(pi x/5)");
    Invariants invariants = setup.problem().model().invariants();
    double[] first = invariants.values(setup.simulation().frame());
    assertTrue(Math.abs(first[2]) > 1e-3);
    assertArrayEquals(first, invariants.values(Runs.solve(setup)), 1e-8);
  }

  @ParameterizedTest
  @CsvSource({
    BENJAMIN_ONO + "&p.a=0.4&p.h=2coth(a/2), " + WAVE,
    "dispersion=-k^2&x=-20:20&p.h=2, 2sech(x-4t)^2",
    "flux=-3u^2&dispersion=1-k^2&x=-20:20&p.h=-2, -2sech(x-5t)^2",
    "flux=3u^2&dispersion=k^2&x=-20:20&p.h=-2, -2sech(x%2B4t)^2",
    "flux=u^2/2&dispersion=-k^2-k^4&x=-80:80&p.h=105/169, h sech((x-36t/169)/(2sqrt(13)))^4"
  })
  void solitonIsTheKnownWave(String link, String known) {
    Setup setup = Runs.setup(link + "&u0=soliton(h,0)&exact=" + known);
    Profile found = setup.problem().fields().get(0).initial();
    Profile exact = setup.problem().fields().get(0).exact();
    for (double x = 0; x < 6; x += 0.137) {
      assertEquals(exact.at(x, 0, 1), found.at(x, 0, 1), 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        WHITHAM + "&x=-40:40&t=20&exact=soliton(0.1,0)",
        WHITHAM + "&t=5&exact=soliton(0.6,0)",
        "flux=u^2/2&dispersion=1-k coth(k)&t=5&exact=soliton(3,0)",
        "flux=u^3&dispersion=-k^1.5&t=2&exact=soliton(-1.5,0)"
      })
  void solitonKeepsItsShape(String link) {
    assertEquals(0, Runs.error(link), 1e-5);
  }

  @Test
  void theBadgeEstimatesTheTrueError() {
    String link = BENJAMIN_ONO + "&p.a=0.5&cells=24&u0=" + WAVE;
    Solution solution = Jobs.solve(link, 16, true);
    double error = Runs.error(link + "&exact=" + WAVE);
    assertEquals(0, Math.log(solution.numbers().get("estimate") / error), Math.log(1.5));
  }

  @Test
  void takesThePlaceOfTheKeysThatWereThere() {
    Scenario typed = Edits.set(Jobs.scenario("eps=2&mu=1&method=fem"), "dispersion", "-k");
    assertEquals(Jobs.scenario("dispersion=-k"), typed);
    assertEquals(List.of(KdvMethods.FOURIER), typed.model().methods(typed));
    assertEquals(Map.of(), Setup.mistakes(Jobs.scenario("preset=zabusky-kruskal&dispersion=-k")));
    Scenario picked =
        NamedEquation.matching(Jobs.scenario(WHITHAM)).applyTo(Jobs.scenario("method=fem"));
    assertEquals("fourier", picked.get("method"));
  }

  @Test
  void givesWayOnlyToAnEquationWithItsOwnDispersion() {
    Scenario whitham = Jobs.scenario(WHITHAM);
    assertTrue(Edits.set(whitham, "pde", "u_t+uu_x=u_xx").has("dispersion"));
    assertEquals(Jobs.scenario("pde=u_t=u_xxx"), Edits.set(whitham, "pde", "u_t=u_xxx"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          dispersion=-k&eps=1 ¦ eps ¦ setup.withDispersion
          dispersion=-k&method=fem ¦ method ¦ setup.needsFourier
          dispersion=-k&pde=u_t=u_xxx ¦ pde ¦ pde.withKey
          dispersion=\\omega(k) = -k^3 ¦ dispersion ¦ setup.frequency
          dispersion=0 ¦ u0 ¦ run.blowUp.breaking
          dispersion=x ¦ dispersion ¦ formula.notHere
          dispersion=sqrt(1-k) ¦ dispersion ¦ setup.speedNotReal
          dispersion=sqrt(15-k)&cells=128 ¦ dispersion ¦ setup.speedNotReal
          dispersion=1&u0=soliton(1,0) ¦ u0 ¦ soliton.noDispersion
          dispersion=k&u0=soliton(1,0) ¦ u0 ¦ soliton.outrun
          dispersion=1/sqrt(k)&u0=soliton(1,0) ¦ u0 ¦ soliton.noLongWaves
          dispersion=-k&u0=soliton(0.01,0) ¦ u0 ¦ soliton.tooWide
          dispersion=-k&y=0:9&u0=soliton(1,0,0) ¦ u0 ¦ soliton.planeDispersion
          preset=whitham&u0=soliton(-0.2,0) ¦ u0 ¦ soliton.outrun
          preset=whitham&u0=soliton(1,0) ¦ u0 ¦ soliton.notSmooth
          """)
  void aMistakeNamesItsKeyAndCause(String link, String key, String id) {
    InputException mistake = assertThrows(InputException.class, () -> Runs.solve(link));
    assertEquals(List.of(key, id), List.of(mistake.key(), mistake.reason().id()));
  }
}
