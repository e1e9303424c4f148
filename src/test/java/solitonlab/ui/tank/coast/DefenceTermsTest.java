package solitonlab.ui.tank.coast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.read.Setup;
import solitonlab.tank.setup.Defence;
import solitonlab.worker.jobs.Jobs;

class DefenceTermsTest {
  private static DefenceTerms terms(String keys) {
    return new DefenceTerms(Jobs.scenario("model=sgn&x=0:100&" + keys));
  }

  @Test
  void anEditKeepsTheRestOfTheFormula() {
    DefenceTerms terms =
        terms(
            "bottom=polyline(0,-4,80,1) + dike(6*10)+0.1sin(x) + reef(30)&friction=0.02+marsh(50)");
    assertEquals(
        List.of(60.0, 30.0, 50.0), terms.list().stream().map(DefenceTerms.Built::place).toList());
    assertEquals(120, terms.price());
    assertEquals(
        "polyline(0,-4,80,1) + dike(62.5)+0.1sin(x) + reef(30)", terms.move(0, 62.5).get("bottom"));
    assertEquals("polyline(0,-4,80,1)+0.1sin(x) + reef(30)", terms.remove(0).get("bottom"));
    assertEquals("0.02", terms.remove(2).get("friction"));
    assertEquals("0.02+marsh(50) + marsh(20)", terms.add(Defence.MARSH, 20).get("friction"));
  }

  @Test
  void aFirstTermCanGo() {
    assertEquals("-3", terms("bottom=reef(30)-3").remove(0).get("bottom"));
    assertEquals("0", terms("friction=marsh(30)").remove(0).get("friction"));
  }

  @Test
  void oneTooManyTakesThePlaceOfTheFirst() {
    Scenario scenario = Jobs.scenario("model=sgn&x=0:100&bottom=-9");
    for (int i = 0; i <= DefenceTerms.MOST; i++) {
      scenario = new DefenceTerms(scenario).add(Defence.SAND, i);
    }
    assertEquals(DefenceTerms.MOST, new DefenceTerms(scenario).list().size());
    assertTrue(scenario.get("bottom").startsWith("-9 + sand(1) + "));
  }

  @Test
  void aDikeIsNotBuiltOnAWall() {
    Scenario both =
        CoastScores.with(
            CoastScores.with(Presets.scenario("coast"), Defence.SEAWALL), Defence.DIKE);
    List<DefenceTerms.Built> built = new DefenceTerms(both).list();
    assertTrue(built.get(0).place() - built.get(1).place() > 7);
  }

  /** A triangle 10 m wide and 1 m high is 5 m² of earth, at 20 coins each. */
  @Test
  void aSketchCostsTheEarthThatItMoves() {
    Scenario sketched =
        Jobs.scenario(
            "model=sgn&x=0:100&view.round=9&view.behind=80&view.ground=-3&bottom=polyline(40,-3,45,-2,50,-3)+dike(44)");
    assertEquals(60 + 100, Coast.of(sketched, Setup.of(sketched).problem()).cost());
  }
}
