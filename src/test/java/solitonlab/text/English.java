package solitonlab.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The English texts, for tests that read messages as a user would. */
public final class English {
  public static final Texts TEXTS = load();

  private English() {}

  private static Texts load() {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/texts"))) {
      for (Path file : files.toList()) {
        if (file.getFileName().toString().startsWith("en.")) {
          all.append(Files.readString(file)).append('\n');
        }
      }
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
    return Texts.parse(all.toString());
  }
}
