package solitonlab.kdv.scattering;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.kdv.KdvModel;
import solitonlab.kdv.scattering.SolitonForecast.Soliton;
import solitonlab.model.Problem;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Runs;
import solitonlab.text.InputException;
import solitonlab.ui.kdv.PredictionMarks;

class ScatteringTest {
  private static Setup setup(String link) {
    return Setup.of(Link.read(link).accepted());
  }

  private static SolitonForecast forecast(String link) {
    Problem problem = setup(link).problem();
    return ((KdvModel) problem.model()).forecast(problem);
  }

  /** N(N + 1) sech²x has κ = N, N - 1, …; the other rows follow by scaling and Galilean shifts. */
  @ParameterizedTest
  @CsvSource({
    "u0=6sech(x)^2, 8 2, 16 4",
    "u0=12sech(x)^2, 18 8 2, 36 16 4",
    "u0=8.75sech(x)^2, 12.5 4.5 0.5, 25 9 1",
    "u0=6sech(x-70)^2&x=-200:200, 8 2, 16 4",
    "u0=6sech(x-10)^2+6sech(x+10)^2, 8 2, 16 4",
    "u0=1+6sech(x)^2, 8 2, 22 10",
    "u0=-6sech(x)^2&eps=-1, -8 -2, -16 -4",
    "u0=-6sech(x)^2&flux=-3u^2, -8 -2, 16 4",
    "u0=6sech(x)^2&flux=-3u^2&eps=-1, 8 2, -16 -4",
    "u0=9sech(x)^2&flux=5+u+u^2/2&eps=0.25, 12 3, 5 2",
    "u0=-6sech(x)^2, '', ''",
    "u0=6sech(x)^2&eps=-1, '', ''",
    "u0=3, '', ''"
  })
  void meetsTheKnownSpectra(String link, String heights, String speeds) {
    SolitonForecast forecast = forecast(link);
    assertArrayEquals(
        numbers(heights),
        forecast.solitons().stream().mapToDouble(Soliton::height).toArray(),
        1e-4);
    assertArrayEquals(
        numbers(speeds), forecast.solitons().stream().mapToDouble(Soliton::speed).toArray(), 2e-4);
    assertEquals("", forecast.caveat());
  }

  @Test
  void aBoxMeetsTheSquareWellsEquation() {
    // The ground state of a well of depth 4 and half-width 0.7 has k tan(0.7 k) = κ, k² + κ² = 4.
    List<Soliton> solitons = forecast("u0=4(|x|<0.7)").solitons();
    double kappa = Math.sqrt(solitons.get(0).height() / 2);
    double inside = Math.sqrt(4 - kappa * kappa);
    assertEquals(1, solitons.size());
    assertEquals(kappa, inside * Math.tan(0.7 * inside), 2e-3);
  }

  @Test
  void aTallHumpGivesAllOfItsSolitons() {
    List<Soliton> solitons = forecast("u0=930sech(x)^2").solitons();
    assertEquals(30, solitons.size());
    for (int n = 1; n <= 30; n++) {
      assertEquals(1, solitons.get(30 - n).height() / (2 * n * n), 2e-3);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "u0=3exp(-x^2/2.5)&x=-60:130&t=0:14, 2",
    "u0=-3exp(-x^2/4)&flux=u^2&eps=-0.25&x=-90:60&t=0:24, 3"
  })
  void theCrestsFromAGaussianMatchToOnePerCent(String link, int count) {
    Setup setup = setup(link + "&method=fourier&cells=1024&dt=0.004");
    SolitonForecast forecast = ((KdvModel) setup.problem().model()).forecast(setup.problem());
    List<Double> crests = PredictionMarks.observed(forecast, Runs.solve(setup));
    assertEquals(count, forecast.solitons().size());
    for (int i = 0; i < count; i++) {
      assertEquals(1, crests.get(i) / forecast.solitons().get(i).height(), 0.01);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "u0=cos(pi x/10), predict.notFlat",
    "nu=0.1, predict.viscous",
    "eps=1e-6, predict.tooFine"
  })
  void saysWhenItIsOnlyRough(String link, String caveat) {
    assertEquals(caveat, forecast(link).caveat());
  }

  @ParameterizedTest
  @CsvSource({
    "flux=2u^3, needsQuadratic",
    "flux=u, needsQuadratic",
    "eps=0, needsDispersion",
    "mu=1, needsDispersion",
    "y=0:1, needsLine",
    "v0=0, needsLine"
  })
  void saysWhyItHasNone(String link, String reason) {
    assertEquals(
        "predict." + reason,
        assertThrows(InputException.class, () -> forecast(link)).reason().id());
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" "))
        .filter(word -> !word.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
