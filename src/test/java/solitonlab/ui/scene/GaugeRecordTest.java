package solitonlab.ui.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.importing.Points;
import solitonlab.scenario.link.Link;

class GaugeRecordTest {
  private static final Scenario TANK =
      Link.read("model=sgn&view.gauges=1,2&view.shift=-10&view.gauge=2").accepted();

  private static GaugeRecord laid(double... heights) {
    return GaugeRecord.of(
        new ViewSettings(
            GaugeRecord.laidOver(TANK, new Points(new double[] {10, 11, 12}, heights))));
  }

  @Test
  void isShiftedInTimeOverItsGauge() {
    GaugeRecord record = laid(0, 0.1, 0.02);
    assertEquals(1, record.gauge());
    assertArrayEquals(new double[] {0, 1, 2}, record.points().x());
    assertArrayEquals(new double[] {0, 0.1, 0.02}, record.points().u());
  }

  @Test
  void heightsAboveTheBedComeDownToTheStillLevel() {
    assertArrayEquals(new double[] {0, 0.02, -0.02}, laid(0.8, 0.82, 0.78).points().u(), 1e-12);
  }

  @Test
  void aDamagedRecordIsReported() {
    assertEquals(
        List.of(ViewKey.RECORD), new ViewSettings(TANK.with("view.record", "0:1;x")).unreadable());
  }
}
