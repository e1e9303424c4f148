package solitonlab.kdv.solitary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.Crests;
import solitonlab.analysis.measure.Errors;
import solitonlab.formula.Evaluator;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.kdv.KdvRuns;
import solitonlab.model.Frame;
import solitonlab.model.SolitaryWave;
import solitonlab.solver.Runs;
import solitonlab.text.InputException;

class KdvSolitonsTest {
  private static SolitaryWave wave(String link, double height) {
    return KdvSolitons.of(KdvRuns.equation(Runs.setup(link)), height);
  }

  @ParameterizedTest
  @CsvSource({
    "flux=3u^2,2,1e-3",
    "flux=2u^3,-1.5,1e-3",
    "flux=3u^2-u^3,1.9,1e-3",
    "flux=u^4/4,2,1e-3",
    "flux=u+u^2/2&eps=0&mu=1,3,1e-3",
    "flux=u^2/2&beta=-1,0.5,1e-3",
    "flux=u^2/2&beta=-1&eps=-1,2,1e-3",
    "flux=exp(u),2,1e-3",
    "flux=u^2+u^4,1,1e-3"
  })
  void keepsItsHeightOverTenWidths(String equation, double height, double tolerance) {
    SolitaryWave wave = wave(equation, height);
    double time = 10 * wave.width() / Math.abs(wave.speed());
    String link =
        "%s&exact=soliton(%s,0)&x=%s:%s&t=0:%s"
            .formatted(equation, height, -8 * wave.width(), 8 * wave.width(), time);
    Frame last = Runs.solve(link);
    double[] upright = Arrays.stream(last.fields()[0]).map(u -> u / height).toArray();
    Frame scaled = new Frame(0, 0, last.grid(), new double[][] {upright});
    assertEquals(
        1, Crests.of(scaled, 0).stream().mapToDouble(Crest::height).max().orElseThrow(), tolerance);
    assertEquals(
        0, Errors.against(Runs.setup(link).problem(), last), 5 * tolerance, "and its speed");
  }

  @Test
  @Tag("thorough")
  void theRoundWaveKeepsItsHeightOverTenWidths() {
    SolitaryWave wave = wave("y=0:1", 1);
    Frame last =
        Runs.solve("u0=soliton(1,0,0)&x=-8:8&y=-8:8&t=0:" + 10 * wave.width() / wave.speed());
    assertEquals(1, Crests.of(last, 0).get(0).height(), 1e-2);
  }

  @Test
  void theRoundWaveHasThePublishedPeak() {
    assertEquals(1, wave("flux=u^2/2&y=0:1", 4.783913).speed(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "flux=3u^2,2,4,2sech(x)^2",
    "flux=3u^2&eps=-1,-2,-4,-2sech(x)^2",
    "flux=2u^3,1.5,2.25,1.5sech(1.5x)",
    "flux=3u^2+6u^3,1/3,1,1/(1+2cosh(x))",
    "flux=u+u^2/2&eps=0&mu=1,3,2,3sech(x/sqrt(8))^2",
    "flux=u^2/2&beta=-1,105/169,36/169,105/169*sech(x/(2sqrt(13)))^4",
    "flux=3|u|^2,2,4,2sech(x)^2",
    "flux=|u|^1.5,1,0.8,sech(sqrt(0.05)x)^4"
  })
  void hasTheKnownShapeAndSpeed(String equation, String height, String speed, String shape) {
    SolitaryWave wave = wave(equation, formula(height, 0));
    assertEquals(formula(speed, 0), wave.speed(), 1e-8);
    for (double x = 0; x < 20; x += 0.37) {
      assertEquals(formula(shape, x), wave.shape().applyAsDouble(x), 1e-7, "x = " + x);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "flux=3u^2,-1,noTrough", "eps=-1,1,noHump", "eps=0,1,noDispersion", "flux=2u,1,linear",
    "flux=3u^2-u^3,2.5,tooTall", "flux=3u^2-u^3,5,tooTall", "beta=1,1,resonant",
        "flux=u^2.5,-1,undefined",
    "v0=0&fluxv=u,1,pair", "y=0:1&fluxy=u^2,1,sideways", "y=0:1,-1,noTrough"
  })
  void saysWhyThereIsNone(String equation, double height, String reason) {
    assertEquals(
        "soliton." + reason,
        assertThrows(InputException.class, () -> wave(equation, height)).reason().id());
  }

  private static double formula(String text, double x) {
    return Evaluator.of(FormulaParser.parse(text, Scope.of(List.of("x"))), List.of("x")).value(x);
  }
}
