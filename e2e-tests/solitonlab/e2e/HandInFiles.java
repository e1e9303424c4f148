package solitonlab.e2e;

import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.HandInText;
import solitonlab.scenario.activity.Quiz;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.text.English;

/** A class's hand-ins for a lesson, as files to choose. */
public final class HandInFiles {
  private HandInFiles() {}

  public static FilePayload[] of(int count) {
    Course lesson = Course.of(Lessons.named("russell"), English.TEXTS);
    FilePayload[] files = new FilePayload[count];
    for (int i = 0; i < count; i++) {
      HandIn work =
          Quiz.handIn(
              lesson, "work" + i, "Student " + i, "" + (1 + i % 3), "3." + i, "9.8 m/s^2", "7");
      files[i] =
          new FilePayload(
              i + ".handin.txt",
              "text/plain",
              HandInText.write(work).getBytes(StandardCharsets.UTF_8));
    }
    return files;
  }
}
