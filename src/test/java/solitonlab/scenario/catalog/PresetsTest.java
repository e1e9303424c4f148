package solitonlab.scenario.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.Sweep;
import solitonlab.basin.BasinModel;
import solitonlab.model.Frame;
import solitonlab.model.Water;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.SolitonTerms;
import solitonlab.scenario.link.Link;
import solitonlab.text.English;

class PresetsTest {
  /** The only warning that a preset's sentence explains. */
  private static final Map<String, Set<String>> EXPLAINED =
      Map.of("shock", Set.of("warning.shock"));

  /** Each of these takes many seconds, since its claim needs several runs or a fine mesh. */
  private static final List<String> SLOW =
      List.of(
          "two-gaps",
          "slanted-wall",
          "dish",
          "refraction",
          "lens",
          "boat",
          "turning-waves",
          "harbour",
          "stem",
          "berkhoff");

  static List<String> names() {
    return Sweep.without(Presets.all().stream().map(Preset::name).toList(), SLOW::contains);
  }

  @ParameterizedTest
  @MethodSource("names")
  void doesWhatItsSentenceSays(String name) {
    SampledRun film = SampledRun.of(Presets.named(name).scenario());
    assertEquals(EXPLAINED.getOrDefault(name, Set.of()), film.warnings(), name);
    if (film.setup().problem().model() instanceof BasinModel) {
      BasinClaims.BY_PRESET.get(name).accept(film);
      return;
    }
    if (Water.in(film.setup().problem().model()) != null) {
      TankClaims.BY_PRESET.get(name).accept(film);
      return;
    }
    for (int field = 0; field < film.first().fields().length; field++) {
      double[] start = film.first().fields()[field];
      // A wave that a source raises from rest has a size only at the end.
      Frame sized = Presets.named(name).scenario().has("source") ? film.last() : film.first();
      double size =
          sized.grid().integral(Arrays.stream(sized.fields()[field]).map(Math::abs).toArray());
      double mass = film.last().grid().integral(film.last().fields()[field]);
      assertEquals(film.first().grid().integral(start), mass, 1e-11 * size, name);
    }
    KdvClaims.BY_PRESET.getOrDefault(name, FamilyClaims.BY_PRESET.get(name)).accept(film);
  }

  @Test
  void eachHasItsTextsAndIsRecognisedAfterALink() {
    for (Preset preset : Presets.all()) {
      for (String id : List.of(preset.titleId(), preset.sentenceId(), preset.groupId())) {
        assertTrue(English.TEXTS.has(id), id);
      }
      Scenario reopened = Link.read(Link.write(preset.scenario()) + "&view=surface").accepted();
      assertEquals(preset, Presets.describing(reopened));
    }
  }

  @Test
  void aSentenceOutlivesASliderButNotAnotherWave() {
    Preset hump = Presets.named("hump");
    assertEquals(
        hump, Presets.describing(hump.scenario().with("p.height", "3").with("t", "0:inf")));
    Preset waves = Presets.named("waves");
    assertEquals(waves, Presets.describing(waves.scenario().with("right", "wall")));
    assertNull(Presets.describing(hump.scenario().with("u0", "x")));
  }

  @Test
  void aTsunamiLinkWithoutTheSliderHasItsSentence() {
    String link =
        "model=shallow&x=-22000:24000&t=0:1100&left=open&friction=0.025&bottom=polyline(0,-1000,"
            + " 15000,-80, 22000,0, 25000,20) + 2exp(-((x+9000)/5000)^2)(1-exp(-(t/15)^2))";
    assertEquals(Presets.named("tsunami"), Presets.describing(Link.read(link).accepted()));
    assertNull(Presets.describing(Link.read(link.replace("2exp", "9exp")).accepted()));
  }

  @Test
  void theOpeningCrestsCanBeDragged() {
    assertEquals(3, SolitonTerms.of(Presets.opening().scenario()).list().size());
  }
}
