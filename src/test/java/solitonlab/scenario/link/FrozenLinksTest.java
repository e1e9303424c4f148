package solitonlab.scenario.link;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.model.Frame;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Runs;
import solitonlab.ui.scene.ViewSettings;

/** Holds every later version to the meaning of format 1. */
class FrozenLinksTest {
  static List<List<String>> rows() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String file : List.of("format-1.tsv", "format-1-tank.tsv", "format-1-basin.tsv")) {
      lines.addAll(Files.readAllLines(Path.of("src/test/resources/links", file)));
    }
    return lines.stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split("\t", -1)))
        .toList();
  }

  @ParameterizedTest(name = "row {index}")
  @MethodSource("rows")
  void givesTheFrozenResult(List<String> row) {
    String link = row.get(0);
    Link.Reading reading = Link.read(link);
    assertEquals(List.of(), reading.warnings(), link);
    assertEquals(List.of(), new ViewSettings(reading.accepted()).unreadable(), link);
    Setup setup = Setup.of(reading.accepted());
    Frame last = Runs.solve(setup);
    assertEquals(Double.parseDouble(row.get(1)), last.time(), 1e-15, link);
    assertTrue(List.of("", "" + last.steps()).contains(row.get(2)), link);
    assertTrue(List.of("", "" + last.grid().size()).contains(row.get(3)), link);
    assertEquals(row.get(6).isEmpty() ? 1 : 2, setup.problem().waveCount(), link);
    int rows = last.grid().y() == null ? 1 : 4;
    for (int field = 0; field < setup.problem().waveCount(); field++) {
      assertArrayEquals(
          Stream.of(row.get(5 + field).split(" ")).mapToDouble(Double::parseDouble).toArray(),
          setup.problem().model().readout().sample(last, field, 16 / rows, rows),
          Double.parseDouble(row.get(4)),
          link);
    }
  }

  @Test
  void theFileUsesEveryKeyAndEveryWord() throws IOException {
    String links = String.join("", rows().stream().map(row -> row.get(0)).toList());
    List<String> wanted = new ArrayList<>(List.of("&preset=", "&p."));
    LinkKeys.ofViews().forEach(key -> wanted.add("&" + key + "="));
    Scenario.CARRIED.forEach(key -> wanted.add("&" + key + "="));
    List<Setting> settings = Scenario.DEFAULT.settings();
    settings.addAll(Presets.openingTank().scenario().settings());
    settings.addAll(Presets.openingBasin().scenario().settings());
    for (Setting setting : settings) {
      wanted.add("&" + setting.key() + "=");
      if (setting.kind() == Setting.Kind.CHOICE && !setting.key().equals("degree")) {
        setting.choices().forEach(word -> wanted.add("&" + setting.key() + "=" + word));
      }
    }
    wanted.removeIf(links::contains);
    assertEquals(List.of(), wanted);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "collision",
        "hump",
        "trough",
        "cnoidal",
        "one-soliton",
        "two-solitons",
        "three-solitons",
        "zabusky-kruskal",
        "zabusky-kruskal-methods",
        "recurrence",
        "undular-bore",
        "airy",
        "shock",
        "damped-bore",
        "breather",
        "flat-top",
        "focusing",
        "kawahara-tails",
        "bbm-collision",
        "whitham",
        "benjamin-ono",
        "forced-kdv",
        "coupled-wave",
        "collision-2d",
        "line-breakup",
        "tank",
        "canal",
        "head-on",
        "wall",
        "shelf",
        "dam-break",
        "dam-break-wet",
        "tsunami",
        "pool",
        "waves",
        "coast",
        "seiche",
        "beach",
        "breaker",
        "favre",
        "dingemans",
        "stone",
        "two-dippers",
        "gap",
        "two-gaps",
        "slanted-wall",
        "dish",
        "refraction",
        "lens",
        "boat",
        "turning-waves",
        "harbour",
        "breakwater",
        "stem",
        "briggs",
        "berkhoff"
      })
  void presetNamesArePermanent(String name) {
    assertEquals(List.of(), Link.read("preset=" + name).warnings());
  }
}
