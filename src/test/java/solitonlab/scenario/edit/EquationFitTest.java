package solitonlab.scenario.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.model.read.WholeEquation;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Preset;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;

class EquationFitTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "u_t + u u_x = 0.1u_xx",
        "u_t + 6u u_x + u_xxx = 0",
        "u_t + u u_x + u_xxx + u_xyy = 0",
        "u_t + v_x = 0; v_t + u_x = 0"
      })
  void anyEquationTypedOverAnyPresetCanBeMadeToRunAsTyped(String equation) {
    Scenario alone = Edits.set(Scenario.DEFAULT, "pde", equation);
    for (Preset preset : Presets.all()) {
      if (WholeEquation.in(preset.scenario().model()) != null) {
        Scenario typed = Edits.set(preset.scenario(), "pde", equation);
        EquationFit fit = EquationFit.of(typed);
        Scenario fitted = fit == null ? typed : fit.fitted();
        assertEquals(Map.of(), Setup.mistakes(fitted), preset.name());
        assertEquals(Setup.equation(alone), Setup.equation(fitted), preset.name());
        assertNull(EquationFit.of(fitted), preset.name());
      }
    }
  }

  @Test
  void aPresetsExactSolutionGoesWithItsEquation() {
    Scenario typed = Edits.set(Presets.scenario("coupled-wave"), "pde", "u_t + 6u u_x + u_xxx = 0");
    assertFalse(EquationFit.of(typed).fitted().hasExact());
  }

  @Test
  void itKeepsWhatFitsAndLeavesAnUnknownNameToItsSlider() {
    Scenario whitham = Link.read("dispersion=sqrt(tanh(k)/k)&u0=sech(x)&cells=64").accepted();
    assertEquals(
        List.of("dispersion"),
        EquationFit.of(Edits.set(whitham, "pde", "u_t + u u_x = u_xx")).changedKeys());
    assertNull(EquationFit.of(Link.read("pde=u_t+u_x=0&u0=a sech(x)").accepted()));
  }
}
