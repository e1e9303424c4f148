package solitonlab.scenario.importing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.formula.RandomFormulas;
import solitonlab.grid.Profile;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.exporting.Csv;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.scenario.read.Setup;
import solitonlab.text.English;
import solitonlab.text.InputException;

/** Tables as trackers, digitisers and programming languages give them. */
class BroughtTablesTest {
  private static String file(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/inputs/tables", name));
  }

  private static ImportedProfile read(String text) {
    return Importer.read(text, Map.of());
  }

  private static Topic asked(String text) {
    return assertThrows(Ambiguity.class, () -> read(text)).topic();
  }

  private static Scenario wave(PendingImport draft) {
    return draft.layouts(profileOf(draft), Scenario.DEFAULT).get(0).asWave(Scenario.DEFAULT, null);
  }

  private static int nodes(PendingImport draft) {
    return Setup.of(wave(draft)).discretization().meshControl().initial().size();
  }

  private static Profile start(Scenario scenario) {
    return Setup.of(scenario).problem().fields().get(0).initial();
  }

  @Test
  void timeGoesAlongTheAxis() throws IOException {
    assertArrayEquals(new double[] {0, 0.05, 0.1, 0.15, 0.2}, read(file("time-position.csv")).x());
    assertEquals(new Columns(1, 0), read("x;t\n5;0\n4;1").columns());
  }

  @Test
  void aVelocityIsNotTakenForTheHeight() throws IOException {
    String text = file("eta-and-velocity.csv");
    assertEquals(Topic.HEIGHT_COLUMN, asked(text));
    ImportedProfile alone = Importer.read(text, Map.of(Topic.HEIGHT_COLUMN, 1));
    assertArrayEquals(new double[] {0, 0.1, 0.02}, alone.u());
    assertNull(alone.v());
    Ambiguity both =
        assertThrows(
            Ambiguity.class,
            () -> finish(new Reading(text, Map.of(Topic.HEIGHT_COLUMN, 1), Purpose.TWO_FIELDS)));
    Map<Topic, Integer> answers =
        Map.of(Topic.HEIGHT_COLUMN, 1, both.topic(), both.options().get(0).answer());
    assertArrayEquals(
        new double[] {0.5, 0.3, 0.1}, finish(new Reading(text, answers, Purpose.TWO_FIELDS)).v());
  }

  @Test
  void aTrackedPathAsksForItsColumns() throws IOException {
    String text = file("tracker-float-t-x-y.txt");
    assertEquals(Topic.HEIGHT_COLUMN, asked(text));
    Ambiguity height = assertThrows(Ambiguity.class, () -> read("t,x,y\n0,1,5\n1,2,6"));
    assertEquals(List.of(1, 2), height.options().stream().map(Ambiguity.Option::answer).toList());
    ImportedProfile path =
        Importer.read(text, Map.of(Topic.HEIGHT_COLUMN, 2, Topic.PLACE_COLUMN, 0));
    assertArrayEquals(new double[] {0, 0.033, 0.067, 0.1}, path.x());
    assertArrayEquals(new double[] {0.02, 0.05, 0.09, 0.04}, path.u());
  }

  @Test
  void readsWhatProgramsPrint() throws IOException {
    assertArrayEquals(
        new double[] {1e-4, 4e-4, 9e-4, 2e-4}, read(file("matlab-scale-factor.txt")).u());
    assertArrayEquals(new double[] {0.1, 0.4, 0.9}, read(file("python-list.txt")).u());
    assertArrayEquals(
        new double[] {1.5e-7, 0.4, 0.9, 2.1e-6}, read(file("mathematica-exponent.txt")).u());
    assertArrayEquals(new double[] {1, 2, 3}, read("[1,2,3]").u());
    assertArrayEquals(new double[] {0.5, 2}, read("[np.float64(0.5), np.float64(2.0)]").u());
    assertEquals(Topic.DAMAGED_LINES, asked("[0.1 0.2 ... 0.7 0.8]"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[0,1],[2,3],[4,50]]",
        "{{0, 1}, {2, 3},\n {4, 5.*^1}}",
        "A = [0 1; 2 3; 4 50];",
        "[0 1\n2 3\n4 50]",
        "array([[ 0.,  1.],\n  [ 2.,  3.],\n  [ 4., 50.]], dtype=float32)",
        "(0, 1)\n(2, 3)\n(4, 50)",
        "[\n[\n0,\n1\n],\n[\n2,\n3\n],\n[\n4,\n50\n]\n]",
        "A =\n\n 1.0e+03 *\n\n 0 0.001\n 0.002 0.003\n 0.004 0.05",
        "(1) first run\nx,u\n0,1\n2,3\n4,50"
      })
  void readsTheSamePoints(String text) {
    assertArrayEquals(new double[] {0, 2, 4}, read(text).x());
    assertArrayEquals(new double[] {1, 3, 50}, read(text).u());
  }

  @Test
  void garbledListsGiveAProfileOrAMessage() {
    String[] pieces = "[ [ ] ] { } ( ) , , ; \n \n 1 2 0.5 *^ * = x np.float64( ...".split(" ");
    Random random = new Random(2);
    int profiles = 0;
    for (int trial = 0; trial < 3000 * RandomFormulas.SCALE; trial++) {
      StringBuilder text = new StringBuilder("[[0, 1],\n [2, 3], [4, 5], [6, 7], [8, 9]]");
      for (int slips = random.nextInt(5); slips >= 0; slips--) {
        int place = random.nextInt(text.length());
        text.replace(place, place + random.nextInt(3), pieces[random.nextInt(pieces.length)]);
      }
      try {
        ImportedProfile profile = Importer.read(text.toString(), Map.of(Topic.SMOOTHING, 1));
        assertTrue(Arrays.stream(profile.u()).allMatch(Double::isFinite), text.toString());
        profiles++;
      } catch (InputException refusal) {
        assertTrue(English.TEXTS.has(refusal.reason().id()), text.toString());
      }
    }
    assertTrue(profiles > 100);
  }

  @Test
  void aWiderDomainHoldsOneTroughUnlessTheLinkSaysItRepeats() throws IOException {
    Scenario wide =
        wave(new PendingImport(file("trough-then-widen-domain.csv"))).with("x", "0:210");
    Profile once = start(wide);
    assertEquals(-0.08, once.at(16, 0, 0));
    for (double x = 42; x < 210; x += 0.5) {
      assertEquals(0, once.at(x, 0, 0), 2e-4);
    }
    Profile repeated = start(wide.with("data", wide.get("data").replace("once:", "points:")));
    assertEquals(-0.08, repeated.at(16 + 42, 0, 0), 1e-12);
  }

  @Test
  void smoothingMakesCloseClicksAsCheapAsACleanFile() throws IOException {
    PendingImport clean = new PendingImport(file("trough-then-widen-domain.csv"));
    PendingImport clicks = new PendingImport(file("digitised-close-clicks.csv"));
    assertEquals(1, profileOf(clean).notes().size());
    assertEquals("import.note.corner", profileOf(clicks).notes().get(1).id());
    clicks.answer(Topic.SMOOTHING, 1);
    assertTrue(nodes(clicks) <= 1.5 * nodes(clean));
    assertArrayEquals(profileOf(clean).u(), profileOf(clicks).u(), 0.004);
  }

  @Test
  void smoothingKeepsAParabolaAndLessensScatter() {
    Random random = new Random(1);
    StringBuilder exact = new StringBuilder("x,u\n");
    StringBuilder scattered = new StringBuilder("x,u\n");
    for (int i = 0; i < 400; i++) {
      exact.append(i).append(',').append(i * i).append('\n');
      scattered.append(i).append(',').append(random.nextGaussian()).append('\n');
    }
    Map<Topic, Integer> smooth = Map.of(Topic.SMOOTHING, 1);
    assertArrayEquals(
        read(exact.toString()).u(), Importer.read(exact.toString(), smooth).u(), 1e-8);
    double squares = 0;
    for (double height : Importer.read(scattered.toString(), smooth).u()) {
      squares += height * height;
    }
    // The fourth-order Gaussian kernel keeps 27/(32√π), or 48%, of white noise's variance.
    assertEquals(0.48, squares / 400, 0.1);
  }

  @Test
  void aLongTableIsReadInPiecesWithRisingProgress() {
    Reading reading = new Reading("0.5\n".repeat(20_000), Map.of(), Purpose.WAVE);
    List<Double> shares = new ArrayList<>();
    while (reading.advance() == null) {
      shares.add(reading.progress());
    }
    assertEquals(shares.stream().sorted().toList(), shares);
    assertTrue(shares.stream().distinct().count() > 10 && shares.get(shares.size() - 1) < 1);
  }

  @Test
  void aTableWithDecimalCommasComesBackWithItsLink() {
    String fragment = "format=1&note=" + "n".repeat(40_000) + "&eps=0.5&end";
    Csv csv = new Csv("profile", "index.html#" + fragment, List.of("x", "u"));
    csv.row(new double[] {-1.5, 1.25e-30});
    csv.row(new double[] {2, Math.PI});
    String text = Csv.withDecimalCommas(csv.text());
    assertEquals(
        List.of("x;u", "-1,5;1,25e-30", "2;3,141592653589793"), text.lines().skip(1).toList());
    assertArrayEquals(new double[] {1.25e-30, Math.PI}, read(text).u());
    assertEquals(fragment, new PendingImport(text).origin());
  }

  private static ImportedProfile finish(Reading reading) {
    ImportedProfile profile = reading.advance();
    return profile == null ? finish(reading) : profile;
  }

  private static ImportedProfile profileOf(PendingImport pending) {
    return Importer.read(Importer.decode(pending.file()), pending.answers());
  }
}
