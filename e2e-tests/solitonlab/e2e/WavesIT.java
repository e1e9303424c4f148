package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.tank.TankRun;
import solitonlab.text.English;

/** Ordinary waves and irregular seas, on the built page. */
class WavesIT extends BrowserTest {
  private static final Device STILL = Device.DESK.withReducedMotion();
  private static final String PICTURE = "document.querySelector('#wave-plot canvas').toDataURL()";

  @Test
  void aWaveBeyondTheSlidersIsNamedUntilItIsBack() {
    LabPage lab = open(STILL, "preset=waves&view.check=off&p.amplitude=4").waitForFrame();
    lab.expect("#notices p", English.TEXTS.get("tank.noSine"));
    lab.go("preset=waves&view.check=off").waitFor("!document.querySelector('#notices p')");
  }

  @Test
  void theViewOptionsTakeTheSpecksAway() {
    LabPage lab = open(STILL, "preset=waves&view.check=off").waitForFrame().drawn();
    Object specked = lab.page().evaluate(PICTURE);
    lab.click("#more-controls", "#view-options", "#view-specks").drawn();
    lab.waitFor("!location.hash.includes('specks=on') && location.hash.includes('model=')");
    assertFalse(lab.scenario().has("view.specks"));
    assertNotEquals(specked, lab.page().evaluate(PICTURE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "wasm"})
  void theSeaIsTheSameForEveryone(String engine) {
    String link = "model=sgn&bottom=-5&paddle=jonswap(1,8,3)&right=open&x=0:100&t=0:20";
    Solved solved =
        open(STILL, "t=0:0.01")
            .solve(link, "{samples: 20, engine: '%s'}".formatted(engine))
            .orFail();
    TankRun run = new TankRun(link);
    assertEquals(List.of(), solved.warnings());
    assertArrayEquals(run.readout().sample(run.last, 0, 20, 1), solved.eta(), 1e-9);
  }
}
