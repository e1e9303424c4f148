package solitonlab.scenario.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.scenario.Fragment;
import solitonlab.scenario.Scenario;
import solitonlab.text.English;
import solitonlab.text.InputException;

class LinkTest {
  private static String said(Link.Reading reading) {
    return reading.warnings().stream().map(English.TEXTS::get).toList().toString();
  }

  @Test
  void writesReadablyBetweenFormatAndEnd() {
    Scenario scenario =
        Link.read("x=-10:20&p.a_1=2&u0=6sech(x+1)^2*|sin(f(x))|&title=A & B").scenario();
    assertEquals(
        "format=1&title=A%20&u0=6sech(x+1)%5E2%2A%7Csin%28f(x)%29%7C&x=-10:20&p.a%5F1=2&end",
        Link.write(scenario));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u0=x+1&t=0:1",
        "#t=0%3a1&u0=x%2B1",
        "https://example.org/lab/index.html?from=mail#format=1&u0=x+1&t=0:1&end",
        " <file:///C:/lab/index.html#format=1&u0=x+1&t=0:1&end>. ",
        "[lab](https://example.org/#format=1&u0=x+1&t=0:1&end)",
        "index.html?u0=x+1&t=0:1",
        "format=1&amp;u0=x+1&amp;end&amp;t=0:1",
        "format=1&u0=x+\r\n1&&t=0:1&end=",
        "u0%3Dx%2B1%26t%3D0%3A1"
      })
  void readsALinkHoweverItArrives(String link) {
    Link.Reading reading = Link.read(link);
    assertEquals(Scenario.DEFAULT.with("u0", "x+1").with("t", "0:1"), reading.accepted());
    assertEquals(List.of(), reading.warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "format=1&eps=2&u0=sec, cut short",
    "eps=2&celss=64, “celss”",
    "eps=2&celss=64, Did you mean “cells”",
    "eps=2&u0, couldn’t be read",
    "eps=1&eps=2, more than once",
    "eps=2&title=caf%C3, damaged"
  })
  void keepsWhatItCanOfADamagedLinkAndSaysWhatItCannot(String link, String warning) {
    Link.Reading reading = Link.read(link);
    assertEquals("2", reading.accepted().get("eps"));
    assertTrue(said(reading).contains(warning), said(reading));
  }

  @Test
  void refusesWhatWouldOpenAsSomethingElse() {
    Map<String, String> causes =
        Map.of(
            "format=2&end",
            "format 2",
            "preset=brether",
            "Did you mean “breather”",
            "note=" + "a".repeat(Fragment.MAX_LENGTH),
            "64 kB");
    causes.forEach(
        (link, cause) -> {
          assertThrows(InputException.class, Link.read(link)::accepted);
          assertTrue(said(Link.read(link)).contains(cause), cause);
        });
  }

  @Test
  void takesAStrayPercentOrHashAsItself() {
    assertEquals("50% of #1?", Link.read("note=50% of #1?").scenario().get("note"));
  }

  @Test
  void expandsAPresetUnderTheOtherKeys() {
    Scenario scenario = Link.read("t=0:1&preset=zabusky-kruskal").accepted();
    assertEquals("0:1", scenario.get("t"));
    assertEquals("0.022^2", scenario.get("eps"));
    assertFalse(Link.write(scenario).contains("preset"));
  }

  @Test
  void keepsAPresetsExactSolutionOnlyWhileItApplies() {
    assertTrue(Link.read("preset=one-soliton&cells=64").accepted().has("exact"));
    assertFalse(Link.read("preset=one-soliton&u0=sech(x)").accepted().has("exact"));
    assertFalse(Link.read("preset=one-soliton&nu=1").accepted().has("exact"));
    assertEquals("0", Link.read("preset=one-soliton&u0=x&exact=0").accepted().get("exact"));
  }
}
