package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.kdv.pde.RandomEquations;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.English;
import solitonlab.text.InputException;

/** The whole equation, typed as a textbook has it. */
class EquationIT extends BrowserTest {
  private static final Device STILL = Device.DESK.withReducedMotion();
  private static final String BRIEF = "u0=sin(x)&x=0:2pi&t=0:0.02&dt=0.005&cells=8&degree=2";

  private static String withEquation(String equation) {
    return Link.write(Link.read(BRIEF).scenario().with("pde", equation));
  }

  @ParameterizedTest
  @ValueSource(strings = {"wasm", "js"})
  void everyRowOfTheTableHolds(String engine) throws IOException {
    LabPage lab = open(STILL, "t=0:0");
    String options = "{engine: '" + engine + "'}";
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/inputs/equations.tsv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split("\t");
      Solved typed = lab.solve(withEquation(row[0]), options);
      // A source is refused under the key and the text that it was read as.
      if (row[1].startsWith("refused: ") || row[1].startsWith("source=")) {
        assertTrue(typed.error().contains(row[1].replace("refused: ", "")), typed.error());
      } else {
        Solved keyed = lab.solve(BRIEF + "&" + row[1].replace(", in 2D", "&y=0:2pi"), options);
        assertArrayEquals(keyed.orFail().u(), typed.orFail().u(), 1e-12, row[0]);
      }
    }
    Solved byQuadrature = lab.solve(withEquation("u_t + sech(u)^2 u_x + u_xxx = 0"), options);
    assertArrayEquals(lab.solve(BRIEF + "&flux=tanh(u)", options).u(), byQuadrature.u(), 1e-11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wasm", "js"})
  void garbledEquationsGetTheJvmsVerdict(String engine) {
    LabPage lab = open(STILL, "t=0:0");
    RandomEquations equations = new RandomEquations(2);
    for (int trial = 0; trial < 40; trial++) {
      String link = withEquation(equations.garbled()).replace("t=0:0.02", "t=0:0");
      InputException mistake = Setup.mistakes(Link.read(link).scenario()).get("pde");
      assertEquals(
          mistake == null ? null : "pde: " + English.TEXTS.get(mistake.reason()),
          lab.solve(link, "{engine: '" + engine + "'}").error(),
          link);
    }
  }

  @Test
  void theFieldOpensFromTheTypesetEquationAndFromThePicker() {
    LabPage lab = open(STILL, "flux=u^2/2&t=0:0.01").waitForFrame();
    lab.locator("#equation").click();
    assertEquals("u_t + u u_x + u_xxx = 0", lab.locator("#set-pde:focus").inputValue());
    assertFalse(lab.scenario().has("pde"));
    lab.locator("#equation-section summary").click();
    lab.locator("#equation-picker").selectOption("custom");
    lab.locator("#set-pde:focus").fill("η_t + ηη_x = -η_xxx/6");
    lab.page().keyboard().press("Enter");
    assertEquals("Read as u = η, flux = u^2/2, eps = 1/6", lab.text(".whole .reading p"));
    assertFalse(lab.scenario().has("flux") || lab.locator("#set-flux").isVisible());
    lab.type("pde", "u_t + u u_xxx = 0");
    assertEquals("u u_xxx", lab.text("#set-pde-mistake mark"));
  }

  @Test
  void aButtonMovesAnEquationFromAnotherField() {
    LabPage lab = open(STILL, "u0=cos(pi x)/9&t=0:0.01").waitForFrame();
    Scenario before = lab.scenario();
    lab.type("u0", "u_t + u_x = 0").locator("#set-u0-mistake button").click();
    assertEquals(before.with("pde", "u_t + u_x = 0"), lab.waitForFrame().scenario());
    lab.go("t=0:0.02").type("flux", "2u u_x").locator("#set-flux-mistake button").click();
    assertEquals("u_t + 2u u_x + u_xxx = 0", lab.waitForFrame().scenario().get("pde"));
    lab.go("pde=u_t=u_x&eps=2&t=0:0.01").locator("#set-pde-mistake button").click();
    assertFalse(lab.waitForFrame().scenario().has("eps"));
  }
}
