package solitonlab.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each translation is one file that says all that the English texts do. */
class TranslationsTest {
  static List<Path> translations() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/texts"))) {
      return files.filter(file -> !file.getFileName().toString().startsWith("en.")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("translations")
  void hasTheSameIds(Path file) throws IOException {
    Texts texts = Texts.parse(Files.readString(file));
    assertEquals(
        List.of(), English.TEXTS.ids().stream().filter(id -> !texts.has(id)).toList(), "missing");
    assertEquals(
        List.of(), texts.ids().stream().filter(id -> !English.TEXTS.has(id)).toList(), "unused");
  }

  @ParameterizedTest
  @MethodSource("translations")
  void hasTheSamePlaces(Path file) throws IOException {
    assertEquals(List.of(), differingIn("\\{\\d}", "", file));
  }

  /** The English ones are checked against the solver. */
  @ParameterizedTest
  @MethodSource("translations")
  void lessonsAndExperimentsStateTheSameNumbers(Path file) throws IOException {
    for (String family : List.of("lesson.", "preset.")) {
      assertEquals(List.of(), differingIn("−?\\d+(\\.\\d+)?", family, file));
    }
  }

  private static List<String> differingIn(String pattern, String prefix, Path file)
      throws IOException {
    Texts texts = Texts.parse(Files.readString(file));
    return texts.ids().stream()
        .filter(id -> id.startsWith(prefix))
        .filter(id -> !found(pattern, texts.get(id)).equals(found(pattern, English.TEXTS.get(id))))
        .toList();
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .sorted()
        .toList();
  }
}
