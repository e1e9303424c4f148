package solitonlab.ui.solitons;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.analysis.measure.Crest;
import solitonlab.model.Problem;
import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;

class SolitonsTest {
  private static Problem problem(String link) {
    return Setup.of(Link.read(link).scenario()).problem();
  }

  private static List<Term> recognised(String link) {
    Setup setup = Setup.of(Link.read(link).scenario());
    return Solitons.recognise(setup.problem(), setup.simulation().frame());
  }

  @Test
  void solitonsWrittenOutInFullAreRecognised() {
    assertEquals(
        List.of(new Term(8, -5, 0), new Term(2, 3, 0)),
        recognised("u0=8sech(2(x+5))^2+2sech(x-3)^2"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"u0=6sech(x)^2", "u0=2sech(x)^2+0.1", "u0=2sech(x)^2&flux=0", "u0=cos(pi x)"})
  void noOtherWaveIsRewritten(String link) {
    assertEquals(List.of(), recognised(link));
  }

  @Test
  void twinsAreToldApartByHowFarTheyHaveCome() {
    String link = "u0=soliton(2,-6)+soliton(2,0)";
    Solitons twins = Solitons.written(Link.read(link).scenario());
    assertEquals(0, twins.origin(problem(link), new Crest(0, 0, 2, 0), 1.5));
    assertEquals(1, twins.origin(problem(link), new Crest(6, 0, 2, 6), 1.5));
    assertEquals(-1, twins.origin(problem(link), new Crest(6, 0, 0.2, 6), 1.5));
  }

  @ParameterizedTest
  @CsvSource({
    "flux=3u^2, false",
    "flux=-3u^2, false",
    "flux=u, true",
    "eps=0, true",
    "flux=-2u^3, true"
  })
  void someEquationsHaveNone(String link, boolean none) {
    assertEquals(none, Solitons.areImpossible(problem(link)));
  }
}
