package solitonlab.ui.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;

class GaugeRecordTest {
  private static final Scenario TANK =
      Link.read(
              "model=sgn&view.gauges=1,2,3&view.record=10:1;11:1.5&view.shift=-10&view.lift=-1&view.gauge=2")
          .accepted();

  @Test
  void isShiftedAndLiftedOverItsGauge() {
    GaugeRecord record = GaugeRecord.of(new ViewSettings(TANK));
    assertEquals(1, record.gauge());
    assertArrayEquals(new double[] {0, 1}, record.points().x());
    assertArrayEquals(new double[] {0, 0.5}, record.points().u());
  }

  @Test
  void staysWithItsGaugeWhenAnotherGoes() {
    assertEquals("1", GaugeRecord.beforeRemoving(0, TANK).get("view.gauge"));
    assertEquals("2", GaugeRecord.beforeRemoving(2, TANK).get("view.gauge"));
    assertEquals(
        "2", GaugeRecord.beforeRemoving(2, TANK.with("view.gauge", "3")).get("view.gauge"));
  }

  @Test
  void aDamagedRecordIsReported() {
    assertEquals(
        List.of(ViewKey.RECORD), new ViewSettings(TANK.with("view.record", "0:1;x")).unreadable());
  }
}
