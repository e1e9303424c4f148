package solitonlab.ui.tank.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Preset;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.edit.SinePaddle;
import solitonlab.scenario.edit.SolitonTerms;
import solitonlab.scenario.importing.Importer;
import solitonlab.scenario.importing.Points;
import solitonlab.scenario.importing.Purpose;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.tank.read.TankReader;
import solitonlab.text.Numbers;

class NewBedTest {
  private static final String OCEAN = "0:-3000;30000:-2800;50000:-150;58000:-10;60000:12";
  private static final String LAND_ON_THE_LEFT = "0:1;10:0;20:-1;40:-1";

  private static Scenario laid(String link, String points) {
    return laid(Link.read(link).accepted(), points);
  }

  private static Scenario laid(Scenario before, String points) {
    Points bed = Points.parse(points);
    Scenario onDomain = before.with("x", Numbers.range(bed.x()[0], bed.x()[bed.size() - 1]));
    return NewBed.laid(before, onDomain, bed).scenario();
  }

  @ParameterizedTest
  @CsvSource({
    "depth, 2, -0.5, DEPTHS",
    "water depth, -2, 0, HEIGHTS",
    "depth, -20, 2, IN_DOUBT",
    "elevation, -1, 30, HEIGHTS",
    "bed elevation, 0, 0.3, HEIGHTS",
    "z, -1, 3, HEIGHTS",
    "z, 1, 3, IN_DOUBT",
    "h, 2, -0.5, IN_DOUBT",
    "h, -2, 0.5, HEIGHTS"
  })
  void theSignIsInDoubtUnlessLabelAndNumbersAgree(
      String label, String first, String last, BedSign sign) {
    String text = "x," + label + "\n0," + first + "\n40," + last;
    assertEquals(sign, BedSign.of(Importer.read(text, Map.of(), Purpose.REAL_WATER)));
  }

  @Test
  void whatStillSuitsIsLeftAlone() {
    Scenario before = Link.read("preset=tank").accepted();
    assertEquals(before.with("bottom", "polyline(0,-1.5, 40,0.5)"), laid(before, "0:-1.5;40:0.5"));
    Scenario prepared = laid("model=sgn&eta0=exp(-((x-9000)/3000)^2)&x=0:60000&t=0:900", OCEAN);
    assertEquals("exp(-((x-9000)/3000)^2)", prepared.get("eta0"));
    assertEquals("0:900", prepared.get("t"));
  }

  @Test
  void aWaveOnLandMovesToDeepWaterAndHeadsForTheShore() {
    Scenario after = laid("preset=tank", LAND_ON_THE_LEFT);
    assertEquals(32.5, SolitonTerms.of(after).list().get(0).x(), 0.2);
    assertEquals(0.4, SolitonTerms.of(after).list().get(0).height());
    assertTrue(SolitonTerms.of(after).isLeftward(0));
    Scenario hump = laid("model=sgn&x=0:40&eta0=0.1exp(-(x-3)^2)", LAND_ON_THE_LEFT);
    assertEquals(0.1, Setup.of(hump).problem().fields().get(0).initial().at(32.5, 0, 0), 1e-3);
    assertEquals("left", hump.get("vel0"));
  }

  @Test
  void anOceanIsNotWatchedInRealTime() {
    assertFalse(laid("preset=tank&view.pace=real", OCEAN).get("view.pace").equals("real"));
  }

  @Test
  void aPaddleFollowsTheScaleOrLeavesTheLand() {
    SinePaddle paddle = SinePaddle.read(laid("preset=pool", OCEAN).get("paddle"));
    assertTrue(paddle.period() * Math.sqrt(9.81 * 3000) > 5 * 3000, "longer than five depths");
    assertFalse(laid("preset=pool", LAND_ON_THE_LEFT).has("paddle"));
    assertFalse(laid("model=sgn&paddle=0.3sech(t-1)", "0:-0.05;4:0.02").has("paddle"));
  }

  @ParameterizedTest
  @ValueSource(strings = {OCEAN, LAND_ON_THE_LEFT, "-3:-0.05;0:-0.05;1:0.02", "500000:-8;500900:2"})
  void everyExperimentStillRunsOnTheNewBed(String bed) {
    for (Preset preset : Presets.all()) {
      if (preset.scenario().model() instanceof TankReader) {
        Scenario after = laid(preset.scenario(), bed);
        assertEquals(List.of(), List.copyOf(Setup.mistakes(after).keySet()), after.toString());
      }
    }
  }
}
