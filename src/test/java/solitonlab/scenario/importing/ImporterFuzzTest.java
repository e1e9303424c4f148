package solitonlab.scenario.importing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;
import solitonlab.scenario.importing.Ambiguity.Option;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.text.English;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Texts;

/** Seeded, and brief unless -Dfuzz.scale multiplies it. */
class ImporterFuzzTest {
  private static final int ROUNDS = 2000 * Integer.getInteger("fuzz.scale", 1);
  private static final List<String> SCRAPS =
      List.of(
          ",", ";", "\t", " ", "\n", "\r", "\"", ".", "-", "e", "#", "x", "u", "0", "1", "234", "|",
          "1e999", "NaN", "\ufeff", "\0", "'", "(", "−", "\ud83c", "\n\n", ", ", "x,u\n");

  /** A profile, and one of the ways in which a person might have saved it. */
  private record Sample(double @Nullable [] x, double[] u, byte[] file) {}

  @Test
  void aSavedProfileIsReadRightOrItsReadingIsAmongTheAnswers() {
    int asked = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Sample sample = sample(new Random(seed));
      String text = Importer.decode(sample.file());
      List<Object> outcomes = outcomes(text, Map.of());
      asked += outcomes.size() > 1 ? 1 : 0;
      assertTrue(
          outcomes.stream()
              .anyMatch(
                  outcome ->
                      outcome instanceof ImportedProfile reading
                          && Arrays.equals(sample.x(), reading.x())
                          && Arrays.equals(sample.u(), reading.u())),
          "seed " + seed + ":\n" + text + "\n" + outcomes);
    }
    assertTrue(asked < ROUNDS / 5, "too many questions: " + asked);
  }

  @Test
  void aDamagedFileGivesASoundProfileOrAWordedCause() {
    Texts texts = English.TEXTS;
    for (int seed = 0; seed < ROUNDS; seed++) {
      List<Object> outcomes;
      try {
        outcomes = outcomes(Importer.decode(damaged(new Random(seed))), Map.of());
      } catch (InputException refusal) {
        outcomes = List.of(refusal.reason());
      } catch (RuntimeException crash) {
        throw new AssertionError("seed " + seed, crash);
      }
      for (Object outcome : outcomes) {
        if (outcome instanceof ImportedProfile reading) {
          assertSound(reading, "seed " + seed);
          assertUsable(reading, "seed " + seed);
        } else {
          Message cause = (Message) outcome;
          assertFalse(texts.get(cause).contains(cause.id()), cause.id());
        }
      }
    }
  }

  private static void assertSound(ImportedProfile reading, String seed) {
    assertTrue(
        reading.u().length >= 2 && Arrays.stream(reading.u()).allMatch(Double::isFinite), seed);
    for (int i = 1; reading.x() != null && i < reading.u().length; i++) {
      assertTrue(reading.x()[i] > reading.x()[i - 1], seed);
    }
  }

  /** Every layout on offer makes a finite wave, or is refused in words. */
  private static void assertUsable(ImportedProfile reading, String seed) {
    for (PointLayout layout :
        PointLayout.choices(reading, Side.periodic(new Interval(-10, 10)), null)) {
      try {
        assertTrue(Arrays.stream(layout.curve(16).u()).allMatch(Double::isFinite), seed);
      } catch (InputException refusal) {
        assertTrue(English.TEXTS.has(refusal.reason().id()), seed);
      }
    }
  }

  /** The reading or the cause at the end of every chain of answers. */
  private static List<Object> outcomes(String text, Map<Topic, Integer> answers) {
    try {
      return List.of(Importer.read(text, answers));
    } catch (Ambiguity question) {
      assertFalse(question.options().isEmpty() || answers.containsKey(question.topic()), text);
      List<Object> outcomes = new ArrayList<>(List.of(question.reason()));
      for (Option option : question.options()) {
        Map<Topic, Integer> more = new HashMap<>(answers);
        more.put(question.topic(), option.answer());
        outcomes.addAll(outcomes(text, more));
      }
      return outcomes;
    } catch (InputException refusal) {
      return List.of(refusal.reason());
    }
  }

  private static byte[] damaged(Random random) {
    byte[] file = sample(random).file();
    if (random.nextInt(4) == 0) {
      file[random.nextInt(file.length)] = (byte) random.nextInt(256);
      return Arrays.copyOf(file, 1 + random.nextInt(file.length));
    }
    StringBuilder text = new StringBuilder(random.nextInt(4) == 0 ? "" : Importer.decode(file));
    for (int edits = random.nextInt(30); edits >= 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(at, at + random.nextInt(2), SCRAPS.get(random.nextInt(SCRAPS.size())));
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static Sample sample(Random random) {
    String separator = pick(random, ",", ", ", ";", "\t", " ", "   ");
    boolean comma = random.nextBoolean();
    boolean quoted = (comma && separator.startsWith(",")) || random.nextInt(8) == 0;
    boolean paired = random.nextInt(4) > 0;
    int count = 3 + random.nextInt(12);
    double[] x = new double[count];
    double[] u = new double[count];
    int scaleX = random.nextInt(5);
    int scaleU = random.nextInt(5);
    int spread = (int) Math.pow(10, 1 + random.nextInt(5));
    int place = random.nextBoolean() ? 0 : -random.nextInt(spread);
    int lowest = random.nextBoolean() ? 0 : -spread;
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      place += 1 + random.nextInt(spread);
      BigDecimal at = BigDecimal.valueOf(place, scaleX);
      BigDecimal height = BigDecimal.valueOf(random.nextInt(lowest, spread), scaleU);
      x[i] = at.doubleValue();
      u[i] = height.doubleValue();
      lines.add((paired ? cell(at, comma, quoted) + separator : "") + cell(height, comma, quoted));
    }
    if (paired) {
      Collections.shuffle(lines, random);
    }
    lines.add(random.nextInt(count), pick(random, "", "  ", "# 1,2", paired ? separator : ""));
    String header = paired ? pick(random, "x", "x (µm)", "Ort") + separator : "";
    lines.add(0, random.nextBoolean() ? header + pick(random, "u", "u [cm]", "Höhe") : "");
    lines.add(0, pick(random, "", "Wave tank", "Run 12, gauge 3", "# 2024-05-01"));
    String text = String.join(pick(random, "\n", "\r\n", "\r"), lines);
    String charset = pick(random, "UTF-8", "UTF-16", "UTF-16LE", "windows-1252");
    return new Sample(paired ? x : null, u, text.getBytes(Charset.forName(charset)));
  }

  private static String cell(BigDecimal value, boolean comma, boolean quoted) {
    String text = value.toPlainString().replace('.', comma ? ',' : '.');
    return quoted ? '"' + text + '"' : text;
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
