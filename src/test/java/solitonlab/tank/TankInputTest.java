package solitonlab.tank;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.SampledRun;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.scenario.study.Remedies;
import solitonlab.solver.Simulation;
import solitonlab.text.English;
import solitonlab.text.InputException;

/** What is refused, and what is only warned of. */
class TankInputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "model=sgn&bottom=1 | bottom | There is no water",
        "model=shallow&eta0=-2 | eta0 | There is no water",
        "model=sgn&bottom=x/5&eta0=soliton(0.1,4) | eta0 | at x = 4 the bed is not below",
        "model=sgn&eta0=soliton(-0.1,4) | eta0 | must be above 0",
        "model=sgn&eta0=soliton(0.1,4,2) | eta0 | its direction",
        "model=sgn&bottom=-x/5&paddle=0.1sin(t) | paddle | which is dry",
        "model=sgn&paddle=sin(t)&left=periodic&right=periodic | paddle | ends are joined",
        "model=sgn&paddle=sin(x) | paddle | x",
        "model=sgn&paddle=1/(t-1)&t=0:10 | paddle | more than 5 depths",
        "model=sgn&left=periodic | right | Only one end is joined",
        "model=sgn&flux=u^2 | flux | flux",
        "model=shallow&u0=1 | u0 | u0",
        "bottom=-1 | bottom | bottom",
        "model=sgn&bottom=polyline(0,-1,3) | bottom | has 3 numbers",
        "model=sgn&bottom=polyline(3,-1,0,-2) | bottom | x = 0 follows x = 3",
        "model=sgn&paddle=polyline(2,0,1,1) | paddle | t = 1 follows t = 2",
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
        "eta0=soliton(0.2,100)&x=0:10 | tank.solitonOutside",
        "eta0=soliton(0.2,8)&x=0:25&bottom=polyline(20,-1,20,1) |",
        "eta0=0.2cos(x)&x=-2:2&bottom=x^2-1 | tank.cliff",
        "alpha=1.159&paddle=0.01sin(t)%2B0.0005sin(2pi t/0.9) | tank.shortWaves",
        "paddle=0.05(t>1) |",
        "paddle=0.1sin(2pi t/1.4) | tank.paddleSteep",
        "paddle=0.1sin(2pi t/2) |",
        "paddle=-0.7min(t/8,1) | tank.paddleDrains",
        "paddle=0.6sin(t)+0.1sin(t)^2 | tank.paddleDrains",
        "paddle=0.01sin(4t)&vel0=-1&right=open | tank.paddleBlocked",
        "paddle=0.4sech(1.7(t-4))^2 | tank.paddleSteep",
        "bottom=-1%2B0.01exp(-x^2)(t>1) |",
        "bottom=-1%2B0.01(abs(x-t)<1) | tank.bedLeaps",
        "eta0=0.8%2B0.1exp(-x^2/4)&vel0=right | tank.raisedLevel",
        "eta0=0.2(x<3)&vel0=right |",
        "eta0=0.1exp(-x^2/50)&vel0=right |",
        "eta0=0.01cos(x)&x=0:4pi&left=periodic&right=periodic&vel0=right |",
        "eta0=0.05%2B0.1cos(x)&vel0=left | tank.raisedLevel",
        "eta0=soliton(0.2,8)&x=0:25&bottom=polyline(20,-1,24,1) |",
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
  void aRaisedLevelIsMendedByItsButton() {
    String hump = "0.1exp(-x^2/4)&vel0=right&t=0:1";
    Scenario raised = Link.read("model=sgn&eta0=0.8%2B" + hump).accepted();
    Simulation run = Setup.of(raised).simulation();
    Scenario mended = Remedies.apply(raised, run.warnings(run.frame()).get(0).remedy());
    assertArrayEquals(
        new TankRun("model=sgn&bottom=-1.8&eta0=" + hump).surface(),
        new TankRun(Link.write(mended)).surface(),
        1e-9);
  }

  @Test
  void aStepThatIsTooLongIsBlamed() {
    InputException mistake =
        assertThrows(
            InputException.class,
            () -> new TankRun("model=sgn&eta0=soliton(0.5,0)&cells=200&dt=0.5&t=0:20"));
    assertEquals("dt", mistake.key());
  }

  @Test
  void bothEndsAreJoinedAndPartedInOneEdit() {
    Scenario joined = Edits.set(Link.read("model=sgn&right=open").accepted(), "left", "periodic");
    assertEquals("periodic", joined.get("right"));
    Scenario parted = Edits.set(joined, "right", "open");
    assertEquals(List.of("wall", "open"), List.of(parted.get("left"), parted.get("right")));
  }
}
