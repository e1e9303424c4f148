package solitonlab.scenario.link;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.exporting.Stamps;
import solitonlab.scenario.importing.Importer;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.read.Setup;

/** Earlier pages wrote these links for their experiments and lessons, and these files. */
class FrozenCatalogTest {
  private static final Path FOLDER = Path.of("src/test/resources/links");

  private record Row(String name, String link) {}

  private static List<Row> rows(String... kinds) throws IOException {
    List<Row> rows =
        Files.readAllLines(FOLDER.resolve("format-1.catalog.txt")).stream()
            .map(line -> line.split("\t"))
            .filter(cells -> List.of(kinds).contains(cells[0]))
            .map(cells -> new Row(cells[1], cells[2]))
            .toList();
    assertFalse(rows.isEmpty());
    return rows;
  }

  private static Scenario read(String link) {
    return Link.read(link).accepted();
  }

  @Test
  void eachLinkOpensWithEveryKeyAndNoComplaint() throws IOException {
    for (Row row : rows("preset", "equation", "step", "outcome")) {
      assertEquals(List.of(), Link.read(row.link()).warnings(), row.link());
      assertEquals(Map.of(), Setup.mistakes(read(row.link())), row.link());
      assertEquals(Set.of(row.link().split("&")), Set.of(Link.write(read(row.link())).split("&")));
    }
  }

  @Test
  void eachKeyKeepsItsDefault() throws IOException {
    for (Row row : rows("defaults")) {
      assertEquals(List.of(), Link.read(row.link()).warnings(), row.link());
      Scenario written = read(row.link());
      written.keys().forEach(key -> assertEquals(written.get(key), read(row.name()).get(key), key));
    }
  }

  @Test
  void eachPresetKeepsItsProblemAndItsCaption() throws IOException {
    for (Row row : rows("preset")) {
      Scenario written = read(row.link());
      // The tsunami's uplift of 2 m is the start of a slider now.
      String today =
          Link.write(read(row.name()).solved())
              .replace("uplift%20", "2")
              .replace("&p.uplift=2:0.5:4", "");
      assertEquals(written.solved(), read(today), row.name());
      assertEquals(row.name(), "preset=" + Presets.describing(written).name());
    }
  }

  @Test
  void eachStepOfALessonKeepsItsProblem() throws IOException {
    for (Row row : rows("step")) {
      assertNotNull(Lessons.stepOf(read(row.link())), row.name());
      assertEquals(
          read(row.link()).solved(), Lessons.completed(read(row.name())).solved(), row.name());
    }
  }

  @Test
  void aProfileHoldsItsLinkAndItsHeights() throws IOException {
    byte[] file = Files.readAllBytes(FOLDER.resolve("format-1.profile.csv"));
    Scenario origin = Link.read(Stamps.fragmentIn(file)).accepted();
    assertEquals(List.of("A, b & c", "cos(pi x)"), List.of(origin.get("title"), origin.get("u0")));
    assertArrayEquals(
        new double[] {1, 0, -1, 0}, Importer.read(Importer.decode(file), Map.of()).u(), 1e-15);
  }

  @Test
  void aSavedPageHoldsItsLinkInItsRootElementOnly() {
    String root = "<!DOCTYPE html>\n<html lang=\"en\" data-public-address=\"\"";
    String rest = "><head><script>' data-link=\"x\" #format=1&t=0:9&end'</script>";
    String saved = root + " data-link=\"format=1&amp;t=0:1&amp;end\"" + rest;
    assertEquals("format=1&t=0:1&end", Stamps.fragmentIn(saved.getBytes(StandardCharsets.UTF_8)));
    assertNull(Stamps.fragmentIn((root + rest).getBytes(StandardCharsets.UTF_8)));
  }
}
