package solitonlab.scenario.activity;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import solitonlab.scenario.lesson.Course;

/** An activity, and a hand-in for it, as each format's release wrote them. */
public final class FrozenFiles {
  private FrozenFiles() {}

  public static Course activity(int format) throws IOException {
    return Course.read(text(format, "activity"));
  }

  public static HandIn handIn(int format) throws IOException {
    return HandInText.read(text(format, "handin"));
  }

  private static String text(int format, String kind) throws IOException {
    return Files.readString(
        Path.of("src/test/resources/links", "format-" + format + "." + kind + ".txt"));
  }
}
