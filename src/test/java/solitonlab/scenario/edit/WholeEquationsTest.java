package solitonlab.scenario.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.formula.PlainMath;
import solitonlab.formula.lex.FormulaException;
import solitonlab.model.read.WholeEquation;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.NamedEquation;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Parameter;
import solitonlab.scenario.read.Setup;
import solitonlab.scenario.read.Typeset;

class WholeEquationsTest {
  private static Scenario link(String link) {
    return Link.read(link).scenario();
  }

  private static List<String> typeset(Scenario scenario) {
    return Typeset.equations(scenario).stream().map(PlainMath::of).toList();
  }

  @Test
  void everyNamedEquationReadsBackAsItIsWritten() {
    for (NamedEquation equation : NamedEquation.all()) {
      Scenario keys = equation.scenario();
      if (WholeEquation.in(keys.model()) != null) {
        String text = WholeEquation.in(keys.model()).written(Setup.lenientReader(keys));
        Scenario typed = Edits.set(keys, "pde", text);
        assertEquals(Map.of(), Setup.mistakes(typed), text);
        assertEquals(Setup.equation(keys).family(), Setup.equation(typed).family(), text);
        assertEquals(keys.has("source"), !text.endsWith("= 0"), text);
        // A pair's fluxes and a source are shown as typed, but from a whole equation as found.
        if (keys.fields().size() == 1 && !keys.has("source")) {
          assertEquals(typeset(keys), typeset(typed), text);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"flux=3u^2", "eps=1", "nu=0", "beta=0", "mu=0", "source=1"})
  void isRefusedBesideASingleTerm(String pair) {
    Scenario both = link("pde=u_t+u_x=0&" + pair);
    assertEquals(List.of(pair.split("=")[0]), Setup.mistakes(both).get("pde").reason().arguments());
  }

  @Test
  void takesThePlaceOfAPresetsTerms() {
    assertEquals(List.of("u_t + u_x = 0"), typeset(link("preset=zabusky-kruskal&pde=u_t=-u_x")));
  }

  @Test
  void bringsTheDimensionOrTheFieldThatItNeeds() {
    assertEquals("0:7", link("x=0:7&pde=u_t+u_xxx+u_xyy=0").get("y"));
    assertEquals("1:2", link("y=1:2&pde=u_t+u_xxx+u_xyy=0").get("y"));
    assertEquals(2, Setup.of(link("pde=p_t+q_x=0;q_t+p_x=0")).problem().fields().size());
    assertFalse(link("pde=u_t+u_xyy=0").has("y"));
    assertEquals(
        "pde.pairCount", Setup.mistakes(link("pde=u_t=u_x&v0=1")).get("pde").reason().id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          flux ¦ 6u u_x ¦ u_t + 6u u_x + 2 u_xxx = 0
          flux ¦ -uu_x+u_xxx ¦ u_t - uu_x+u_xxx = 0
          eps ¦ 3u_xxx ¦ u_t + 3u_xxx + 6 u u_x = 0
          source ¦ u_xx-u ¦ u_t + 6 u u_x + 2 u_xxx = u_xx-u
          flux ¦ u_t+u_x ¦ u_t+u_x = 0
          flux ¦ Eq(u.diff(t), u.diff(x)) ¦ Eq(u.diff(t), u.diff(x))
          flux ¦ u_t+u_x   (3) ¦ u_t+u_x   (3)
          u0 ¦ dt(u) = dx(u) ¦ dt(u) = dx(u)
          u0 ¦ w_t = w_xx ¦ w_t = w_xx
          """)
  void anEquationInAnotherFieldIsFoundAndMoved(String key, String text, String equation) {
    Scenario before = link("eps=2&u0=cos(pi x)");
    Scenario mistaken = Edits.set(before, key, text);
    assertTrue(((FormulaException) Setup.mistakes(mistaken).get(key)).findsDerivative());
    Scenario moved = WholeEquations.moved(mistaken, key, before.get(key));
    assertEquals(before.without("eps").with("pde", equation), moved);
    assertEquals(Map.of(), Setup.mistakes(moved));
  }

  @Test
  void aSliderDoesNotMakeADerivativeANumber() {
    Scenario misread = link("flux=6u u_x&p.u_x=1:0:5");
    assertEquals("formula.derivative", Setup.mistakes(misread).get("flux").reason().id());
  }

  @Test
  void theSliderOfAPowerStopsAtWholeNumbers() {
    List<Parameter> both = Parameter.all(link("pde=w_t+a w^p w_x=0&p.p=2:1:5&p.a=2:1:5"));
    assertEquals(List.of(true, false), both.stream().map(Parameter::whole).toList());
  }

  @Test
  void theOtherSignOfKdvGetsItsSolitonsUpsideDown() {
    Scenario typed = Edits.set(Presets.opening().scenario(), "pde", "u_t - 6uu_x + u_xxx = 0");
    assertFalse(Setup.mistakes(typed).isEmpty());
    assertEquals(Map.of(), Setup.mistakes(SolitonTerms.of(typed).upsideDown()));
  }
}
