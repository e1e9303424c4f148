package solitonlab.scenario.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.kdv.KdvMethods;
import solitonlab.kdv.KdvRuns;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.model.NamedMethod;
import solitonlab.model.StepRule;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;

class VariantTest {
  private static final Scenario BASE = Link.read("p.a=1&cells=64&dt=0.01&degree=2").accepted();

  @Test
  void commasInsideParenthesesBelongToTheFormula() {
    assertEquals(
        Map.of("cells", "max(4, 8a)", "p.a", "2", "dt", "cfl"),
        new Variant("cells: max(4, 8a), p.a:2,, dt=cfl").changes());
  }

  @ParameterizedTest
  @CsvSource({
    "fourier, noColon",
    ":1, noColon",
    "cell:4, unknownKey",
    "t:0:1, sharedKey",
    "v0:1, sharedKey",
    "p.b:1, noParameter"
  })
  void aMistakeIsNamed(String text, String id) {
    assertEquals(
        "compare." + id,
        assertThrows(InputException.class, () -> new Variant(text).applyTo(BASE)).reason().id());
  }

  @Test
  void aMethodFromTheMenuChoosesItsOwnMeshAndStep() {
    for (NamedMethod solver : KdvMethods.USUAL) {
      Setup setup =
          Setup.of(
              Variant.using(solver, BASE.with("method", "fourier"))
                  .applyTo(BASE.with("method", "fourier")));
      SchemeSettings settings = KdvRuns.settings(setup);
      assertEquals(solver, setup.discretization().method());
      assertEquals(List.of(), settings.cells());
      assertEquals(new StepRule.Auto(), settings.stepRule());
    }
  }

  @Test
  void runsSurviveTheLinkEvenWhenEmpty() {
    List<Variant> variants =
        List.of(new Variant("cells:8,u0:sech(x)+1"), new Variant("method:fourier"));
    assertEquals(
        variants, Variant.all(Link.read(Link.write(Variant.write(BASE, variants))).accepted()));
    assertEquals(1, Variant.all(Variant.write(BASE, List.of(new Variant("")))).size());
    assertEquals(BASE, Variant.write(Variant.write(BASE, variants), List.of()));
  }
}
