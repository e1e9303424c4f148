package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Beds, ends, paddles and walls in the page's own arithmetic. The tests on the JVM give the theory.
 */
class RealWaterIT extends BrowserTest {
  private static final Device STILL = Device.DESK.withReducedMotion();
  private static final String SEA_WALL =
      "model=sgn&eta0=soliton(0.4,7)&x=0:40&t=0:8&friction=0.02"
          + "&bottom=polyline(14,-1,30,0,32,0.18,32.2,1.42,40,1.5)";

  private LabPage lab;
  private String engine;

  private Solved solve(String link) {
    Solved solved = lab.solve(link, "{samples: 2000, gauges: [5], engine: '%s'}".formatted(engine));
    assertEquals(List.of(), solved.orFail().warnings(), link);
    return solved;
  }

  private static void assertRange(double least, double most, double tolerance, double[] values) {
    assertEquals(least, Arrays.stream(values).min().orElseThrow(), tolerance);
    assertEquals(most, Arrays.stream(values).max().orElseThrow(), tolerance);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wasm"})
  void meetsTheory(String chosen) {
    lab = open(STILL, "t=0:0");
    engine = chosen;
    String step = "bottom=if(x<0,-1,-0.1)&eta0=0.001exp(-(x+10)^2/4)&vel0=right&x=-30:15&t=0:7";
    assertRange(0, 0.001519, 3e-5, solve("model=shallow&" + step).eta());
    String shelf = "bottom=polyline(-2000,-1000,0,-10)&eta0=soliton(2,300)&x=-2500:2000&t=0:100";
    assertRange(0, 2, 0.01, solve("model=sgn&" + shelf).eta());
    String ocean =
        "model=shallow&bottom=polyline(100000,-4000,200000,0,201000,40)&vel0=right&left=open"
            + "&eta0=0.3exp(-((x-50000)/20000)^2)&x=0:201000&t=0:1500";
    assertEquals(2.16, solve(ocean).runup(), 0.05);
    String lift = "model=sgn&bottom=-1+0.01exp(-x^2)(1-exp(-5t))&x=-20:20&t=0:3";
    assertRange(-0.00073, 0.00233, 2e-5, solve(lift).eta());
    String raised = "model=sgn&bottom=0&eta0=1+0.01cos(x)&right=open&x=0:20&t=0:15";
    assertRange(1, 1, 0.01, solve(raised).eta());
    String river =
        "model=sgn&bottom=-0.001x-1&eta0=-0.001x&vel0=sqrt(0.001)/0.03&friction=0.03"
            + "&left=open&right=open&x=0:100&t=0:60";
    assertRange(1.054, 1.054, 1e-3, solve(river).vel());
    String paddle = "model=sgn&right=open&x=0:30&paddle=";
    Solved mixed = solve(paddle + "0.002sin(2pi t/8)+0.001sin(2pi t/1.6)&t=0:64");
    assertEquals(0.002, amplitude(mixed, 8), 4e-5);
    assertEquals(0.001, amplitude(mixed, 1.6), 2e-5);
    String solitary = "0.2sech(sqrt(0.6/4.8)sqrt(9.81*1.2)(t-4))^2&t=0:10";
    assertRange(0, 0.2, 0.006, solve(paddle + solitary).eta());
    assertEquals(0.97, solve(SEA_WALL).runup(), 0.04);
  }

  @ParameterizedTest
  @ValueSource(strings = {"js"})
  @Tag("thorough")
  void andSoItDoesInJavaScript(String chosen) {
    meetsTheory(chosen);
  }

  /** At the gauge, over the last 8 s. */
  private static double amplitude(Solved solved, double period) {
    double[] times = solved.times();
    double cosine = 0;
    double sine = 0;
    for (int i = 1; i < times.length; i++) {
      double area =
          Math.max(0, times[i] - Math.max(times[i - 1], solved.t() - 8)) * solved.gauges()[0][i];
      cosine += area * Math.cos(2 * Math.PI * times[i] / period);
      sine += area * Math.sin(2 * Math.PI * times[i] / period);
    }
    return Math.hypot(cosine, sine) / 4;
  }

  @Test
  void theFlagOfACoarseRunHasThreeDigitsAndAnUncertainty() {
    lab = open(Hand.MOUSE.device, SEA_WALL + "&cells=40&view=none&view.formulas=on");
    DrawnPlot water = new DrawnPlot(lab, "#wave-plot").settled();
    lab.waitFor("document.body.innerText.includes('later')");
    lab.page().locator("#scrub").press("End");
    lab.waitFor("/at.t.=.8/.test(document.body.innerText)");
    List<String> texts = water.settled().texts();
    assertTrue(
        texts.stream().anyMatch(text -> text.matches("run-up \\d\\d\\.\\d ± [\\d.]+.cm")),
        texts.toString());
  }

  @Test
  void aButtonMendsASeaThatWasSentOff() {
    lab = open(STILL, "model=sgn&eta0=0.8+0.1exp(-x^2/4)&vel0=right&t=0:1&view.formulas=on");
    lab.page().getByText("Count heights from this level").click();
    lab.waitFor("document.body.innerText.includes('Accurately computed')");
    assertEquals("(-1)-0.8", lab.scenario().get("bottom"));
  }
}
