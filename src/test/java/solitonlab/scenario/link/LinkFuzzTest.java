package solitonlab.scenario.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import solitonlab.formula.PlainMath;
import solitonlab.formula.RandomFormulas;
import solitonlab.scenario.Models;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.NamedEquation;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.edit.SolitonTerms;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.read.Parameter;
import solitonlab.scenario.read.Setup;
import solitonlab.scenario.read.Typeset;
import solitonlab.text.English;
import solitonlab.text.Escapes;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.ui.scene.ViewSettings;

class LinkFuzzTest {
  private static final String[] VALUES =
      ("0 1 -1 4 0.5 1e6 1e-300 1e308 nan inf 1/0 auto cfl a b a:0:1 b:2:1 -5:5 5:-5 0:0 0:inf 64x32"
              + " 1e9x4 fourier leapfrog euler u^2 uv log(u) sech(x) data(x) datav(x) soliton(1,0)"
              + " sgn shallow open periodic left polyline(0,-1,5,1) polyline(1) polyline(2,0,1,0) sin(t)"
              + " -k -k^2 sqrt(tanh(k)/k) 1/k sqrt(1-k) -0.1u sin(x-t)u noise(x) 1/u u_t+uu_x=-u"
              + " on off real wall 1,2 1:1,2:2 0,0,4,1 jonswap(0.1,4,2) jonswap(0,0) incoming(x) reef(10)"
              + " marsh(-1) seawall(1e9) dipper(1,1,1,0.01) dipper(0,0,0,0) boat(1,1,1,90,1,0.01)"
              + " wall(1,1,2,90,0.2) gap(1,1,0,0) pillar(1,1,-1) mirror(1,1,2,0,0) shoal(1,1,1,0)"
              + " island(1,1,1,0.2) shelf(1,1,0,0.1) beach(1,1,0,0) soliton(0.1,1,1,30) sin(t-y)"
              + " soliton(-1,0,0) even:0:1:-3:ACEG points:0:9:0:ACA:0:ACE plane:0:1:0:1:2:0:ACEG %")
          .split(" ");

  private final Random random = new Random(4);
  private final RandomFormulas formulas = new RandomFormulas(5);
  private final List<String> keys = keys();

  private static List<String> keys() {
    List<String> keys = new ArrayList<>(List.of("p.a", "p.b", "p.k_1"));
    keys.addAll(LinkKeys.ofViews());
    keys.addAll(Scenario.CARRIED);
    keys.addAll(Models.keys());
    return keys;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String anyText() {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(12); i > 0; i--) {
      int point = random.nextInt(any(List.of(0x80, 0x80, 0x80, 0x800, 0xd000, 0x110000)));
      text.appendCodePoint(point == Escapes.DAMAGED ? ' ' : point);
    }
    return text.toString();
  }

  @Test
  void generatedScenariosSurviveALinkExactly() {
    for (int trial = 0; trial < 2000 * RandomFormulas.SCALE; trial++) {
      Scenario scenario = Scenario.DEFAULT;
      for (int count = random.nextInt(8); count > 0; count--) {
        scenario = scenario.with(any(keys), random.nextBoolean() ? anyText() : formulas.garbled());
      }
      String link = Link.write(scenario);
      Link.Reading reading = Link.read("https://example.org/#" + link);
      assertEquals(scenario, reading.accepted(), link);
      assertEquals(List.of(), reading.warnings(), link);
      // No Markdown, and brackets that close without nesting.
      assertTrue(link.replaceAll("\\([^()]*\\)", "").matches("[-A-Za-z0-9+./:,;%&=]*"), link);
      assertEquals(link, URI.create("https://example.org/#" + link).getRawFragment());
    }
  }

  @Test
  void otherDecodersReadTheSameText() {
    String text = "π ≈ 3, “ñ” & 😀 100%";
    assertEquals(text, URLDecoder.decode(Escapes.encode(text), StandardCharsets.UTF_8));
  }

  private String mangledLink() {
    Scenario scenario = random.nextBoolean() ? Scenario.DEFAULT : any(Presets.all()).scenario();
    for (int count = random.nextInt(4); count > 0; count--) {
      String value = random.nextInt(5) == 0 ? formulas.garbled() : any(List.of(VALUES));
      scenario = scenario.with(any(keys), value);
    }
    StringBuilder link = new StringBuilder(Link.write(scenario));
    int place = random.nextInt(link.length());
    switch (random.nextInt(6)) {
      case 0 -> link.setLength(place);
      case 1 -> link.deleteCharAt(place);
      case 2 -> link.insert(place, anyText());
      default -> link.append("");
    }
    return link.toString();
  }

  @Test
  void mangledLinksGiveASetupOrMessagesThatNameAKey() {
    int accepted = 0;
    Set<String> causes = new HashSet<>();
    for (int trial = 0; trial < 1500 * RandomFormulas.SCALE; trial++) {
      String link = mangledLink();
      Link.Reading reading = Link.read(link);
      Scenario scenario = reading.scenario();
      List<Message> messages = new ArrayList<>(reading.warnings());
      Map<String, InputException> mistakes = Setup.mistakes(scenario);
      for (InputException mistake : mistakes.values()) {
        assertFalse(mistake.key().isEmpty(), link);
        messages.add(mistake.reason());
      }
      for (Message message : messages) {
        assertTrue(English.TEXTS.has(message.id()), message + " for " + link);
        causes.add(message.id());
      }
      accepted += mistakes.isEmpty() ? 1 : 0;
      useAsThePageDoes(scenario);
    }
    assertTrue(accepted > 200 && causes.size() > 30, accepted + " accepted; " + causes);
  }

  private void useAsThePageDoes(Scenario scenario) {
    Typeset.equations(scenario).forEach(PlainMath::of);
    Typeset.formula(scenario, "u0");
    Parameter.all(scenario);
    Lessons.completed(scenario);
    new ViewSettings(scenario).unreadable();
    NamedEquation.matching(scenario);
    SolitonTerms.of(scenario).add(new SolitonTerms.Term(1, 2, 3));
    Edits.set(scenario, any(keys), any(List.of(VALUES)));
  }
}
