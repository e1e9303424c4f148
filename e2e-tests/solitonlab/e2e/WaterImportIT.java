package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import solitonlab.grid.Profile;
import solitonlab.model.Problem;
import solitonlab.model.Water;
import solitonlab.numerics.Interval;
import solitonlab.scenario.importing.Points;
import solitonlab.scenario.read.Setup;
import solitonlab.ui.scene.GaugeRecord;
import solitonlab.ui.scene.ViewSettings;

/** Beds and records as people bring them, each taken by the button that has the focus. */
class WaterImportIT extends BrowserTest {
  private static final String TANK = "model=sgn&x=0:40&view.gauges=10";

  private LabPage lab;

  private void start(String link) {
    lab = open(Device.DESK.withReducedMotion(), link).waitForFrame();
  }

  private void choose(String name) {
    lab.locator("#import-file").setInputFiles(Path.of("src/test/resources/inputs/water", name));
    lab.waitFor("document.getElementById('import-name').textContent === '" + name + "'");
  }

  private void answer(String words) {
    lab.locator("#import-options button:has-text('" + words + "')").click();
  }

  private void take(String use, String name, String... answers) {
    lab.go(TANK);
    choose(name);
    List.of(answers).forEach(this::answer);
    lab.locator("#import-" + use + ":focus").click();
  }

  private Problem problem() {
    return Setup.of(lab.scenario()).problem();
  }

  /** Pairs of a place and the bed's height there. */
  private void assertBed(double... pairs) {
    Profile bed = Water.in(problem().model()).bed();
    for (int i = 0; i < pairs.length; i += 2) {
      assertEquals(pairs[i + 1], bed.at(pairs[i], 0, 0), 1e-6, "at " + pairs[i]);
    }
  }

  private Points record(String name, String... answers) {
    take("record", name, answers);
    return GaugeRecord.of(new ViewSettings(lab.scenario())).points();
  }

  @Test
  @Tag("thorough")
  void bedsAreReadRight() {
    start(TANK);
    take("bed", "bed-depth-with-land.csv");
    assertBed(0, -2, 40, 0.5);
    take("bed", "bed-xyz.csv");
    assertBed(0, -2, 40, 0.6);
    take("bed", "bed-long-shore.csv");
    assertBed(319_800, 0);
    take("bed", "bed-cliff.csv", "cliff");
    assertEquals("polyline(0,-1, 20,-1, 20,-0.3, 40,-0.3)", lab.scenario().get("bottom"));
    take("bed", "bed-unit-word.csv");
    assertEquals(100_000, problem().domain().x().to());
    take("bed", "bed-unit-datum.csv");
    assertBed(0, -6.096, 274.32, 2.4384);
    take("bed", "bed-nodata.csv", "Leave out");
    assertBed(20, -2.75);
    take("bed", "bed-wrapped.dep", "One list of 20");
    assertBed(0, -4, 40 * 10 / 19.0, -1.5, 40, 0.75);

    choose("bed-lonlat.csv");
    lab.locator("#import-message:has-text('degrees are not metres')").waitFor();
    take("bed", "bed-lonlat.csv", "60°");
    assertEquals(0.65 * 111_195 / 2, problem().domain().x().length(), 1);
    lab.click("#open-import").fill("#import-text", "lon,lat,z\n-10,60,-400\n-9.9,60,5");
    lab.locator("#import-summary:has-text('2 points: x from 0 to 5559.')").waitFor();
  }

  @Test
  void aDoubtfulSignOrLevelIsAskedFor() {
    start(TANK);
    choose("bed-above-floor.csv");
    lab.locator("#import-level:focus").waitFor();
    assertFalse(lab.locator("#import-bed").isEnabled());
    lab.fill("#import-level", "0.4").click("#import-bed");
    assertBed(0, -0.4, 27, -0.1);

    choose("bed-equal-rows.txt");
    lab.expect("#import-question", "Are these numbers heights or depths?")
        .click("#import-depths", "#import-bed");
    assertBed(0, -1, 40, -0.22);

    choose("bed-depth-with-land.csv");
    lab.locator("#import-depths:checked").waitFor();
    lab.click("#import-heights", "#import-bed");
    assertBed(0, 2, 40, -0.5);
  }

  @Test
  void anOceanGetsAWaveThatReachesItsShore() {
    start("preset=tank");
    choose("bed-ocean.csv");
    lab.locator("#import-bed:focus").click();
    Object runup =
        lab.page()
            .evaluate(
                "async link => (await solitonLab.solve(link)).runup", lab.link() + "&cells=60");
    assertTrue(((Number) runup).doubleValue() > 1, "" + runup);
  }

  @Test
  @Tag("thorough")
  void recordsAreReadRight() {
    start(TANK);
    assertEquals(4500, record("record-hours.csv").x()[5]);
    assertEquals(0.029, Interval.spanning(record("record-spaced-head.txt").u()).to(), 1e-12);
    assertEquals(new Interval(0, 1800), Interval.spanning(record("record-dates.csv").x()));
    assertEquals(new Interval(0, 2.5), Interval.spanning(record("record-clock.csv").x()));
    assertEquals(0.1, Interval.spanning(record("record-thin.csv").u()).to());
    assertEquals(new Interval(0, 5), Interval.spanning(record("record-late.csv").x()));
    assertArrayEquals(
        new double[] {0, 60, 120, 240, 300}, record("record-missing.csv", "Leave out").x());
    record("record-lift.csv");
    assertEquals("-0.2", lab.scenario().get("view.lift"));
    assertEquals(0.021, record("record-two-head.csv", "gauge A x=2m").u()[1], 1e-12);
    assertEquals(0.019, record("record-two-head.csv", "gauge B x=9m").u()[3], 1e-12);
  }

  @Test
  void aRecordDrivesThePaddle() {
    start("model=shallow&x=0:15&right=open&cells=60");
    choose("record-late.csv");
    lab.click("#import-paddle");
    assertEquals("data(t)", lab.scenario().get("paddle"));
    List<?> crest =
        (List<?>)
            lab.page()
                .evaluate(
                    """
                    async link => {
                      const {times, gauges: [eta]} = await solitonLab.solve(link, {gauges: [10]});
                      const top = Math.max(...eta);
                      return [times[eta.indexOf(top)], top];
                    }""",
                    lab.link());
    // The crest of 0.03 m leaves 2 s into the record, and crosses 10 m as a simple wave.
    double speed = 3 * Math.sqrt(9.81 * 1.03) - 2 * Math.sqrt(9.81);
    assertEquals(2 + 10 / speed, ((Number) crest.get(0)).doubleValue(), 0.2);
    assertEquals(0.03, ((Number) crest.get(1)).doubleValue(), 0.001);
  }
}
