package solitonlab.tank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.scenario.catalog.SampledRun;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.English;
import solitonlab.text.InputException;

/** What is refused, and what is only warned of. */
class TankInputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "model=sgn&bottom=1 | bottom | There is no water",
        "model=shallow&eta0=-2 | bottom | There is no water",
        "model=sgn&bottom=x/5&eta0=soliton(0.1,4) | eta0 | at x = 4 the bed is not below",
        "model=sgn&eta0=soliton(-0.1,4) | eta0 | must be above 0",
        "model=sgn&eta0=soliton(0.1,4,2) | eta0 | its direction",
        "model=sgn&bottom=-x/5&paddle=0.1sin(t) | paddle | which is dry",
        "model=sgn&paddle=sin(t)&left=periodic&right=periodic | paddle | ends are joined",
        "model=sgn&paddle=sin(x) | paddle | x",
        "model=sgn&left=periodic | right | Only one end is joined",
        "model=sgn&flux=u^2 | flux | flux",
        "model=shallow&u0=1 | u0 | u0",
        "bottom=-1 | bottom | bottom",
        "model=sgn&bottom=polyline(0,-1,3) | bottom | has 3 numbers",
        "model=sgn&bottom=polyline(3,-1,0,-2) | bottom | x = 0 follows x = 3",
        "model=sgn&paddle=polyline(0,0,1,1) | paddle | a function of x",
        "model=sgn&gravity=0 | gravity | between",
        "model=sgn&friction=-1 | friction | between",
        "model=sgn&alpha=0.5 | alpha | between 1 and 2",
        "model=sgn&degree=1 | degree | 2"
      })
  void aMistakeNamesItsKeyAndItsCause(String link, String key, String cause) {
    Map<String, InputException> mistakes = Setup.mistakes(Link.read(link).scenario());
    assertEquals(Set.of(key), mistakes.keySet());
    String text = English.TEXTS.get(mistakes.get(key).reason());
    assertTrue(text.contains(cause), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eta0=soliton(0.8,0) |",
        "eta0=soliton(0.85,0) | tank.tallSoliton",
        "eta0=0.01cos(2pi x/2.5) |",
        "eta0=0.01cos(2pi x/1.6) | tank.shortWaves",
        "alpha=1.159&paddle=0.01sin(2pi t/1.5) |",
        "alpha=1.159&paddle=0.01sin(2pi t/0.9) | tank.shortWaves",
        "eta0=0.1(x<0) |",
        "bottom=-1+x/40&left=periodic&right=periodic | tank.seam",
        "eta0=soliton(0.5,0)&x=-50:50&cells=8 | warning.coarseData"
      })
  void warnsWhereTheModelIsStretched(String keys, String warning) {
    Setup setup = Link.setup("model=sgn&t=0:9&" + keys);
    Set<String> found =
        new SampledRun(Link.read(keys).scenario(), setup, List.of(setup.simulation().frame()))
            .warnings();
    assertEquals(warning == null ? Set.of() : Set.of(warning), found);
  }

  @Test
  void aStepThatIsTooLongIsBlamed() {
    InputException mistake =
        assertThrows(
            InputException.class,
            () -> new TankRun("model=sgn&eta0=soliton(0.5,0)&cells=200&dt=0.5&t=0:20"));
    assertEquals("dt", mistake.key());
  }
}
