package solitonlab.ui.tank.coast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;
import solitonlab.tank.setup.Defence;

class CoastScoresTest {
  /** In litres: 5 mm of water in the village. */
  private static final double NEARLY_DRY = 100;

  /** The coast without a defence, and then with each. */
  private static List<Scenario> coasts() {
    List<Scenario> coasts = new ArrayList<>(List.of(Presets.scenario("coast")));
    for (Defence kind : Defence.values()) {
      coasts.add(CoastScores.with(coasts.get(0), kind));
    }
    return coasts;
  }

  @Test
  @Tag("thorough")
  void everyDefenceHelpsWhereItsButtonPutsIt() {
    double open = CoastScores.litres(coasts().get(0));
    for (Scenario defended : coasts().subList(1, coasts().size())) {
      assertTrue(CoastScores.litres(defended) < 0.9 * open, defended.toString());
    }
  }

  @Test
  void noCornerOfTheSlidersBringsAWarning() {
    for (String storm : List.of("1", "2.2")) {
      for (String sea : List.of("0", "1")) {
        Scenario coast = Presets.scenario("coast").with("p.storm", storm).with("p.sea", sea);
        Simulation run = Setup.of(coast).simulation();
        assertEquals(List.of(), run.warnings(run.frame()), storm + ", " + sea);
      }
    }
  }

  @Test
  @Tag("thorough")
  void aMeshThreeTimesAsFineGivesTheSameScoresAndRanking() {
    double[] usual = coasts().stream().mapToDouble(CoastScores::litres).toArray();
    double[] fine =
        coasts().stream()
            .mapToDouble(
                coast -> CoastScores.litres(coast.with("cells", "3*" + coast.get("cells"))))
            .toArray();
    String both = Arrays.toString(usual) + Arrays.toString(fine);
    if (System.getProperty("tank.print") != null) {
      System.out.println(both);
    }
    for (int i = 0; i < usual.length; i++) {
      boolean dry = Math.max(usual[i], fine[i]) < NEARLY_DRY;
      assertTrue(dry || Math.abs(usual[i] - fine[i]) <= 0.1 * fine[i], both);
      for (int k = 0; k < usual.length && !dry; k++) {
        assertEquals(usual[i] < usual[k], fine[i] < fine[k], both);
      }
    }
  }
}
