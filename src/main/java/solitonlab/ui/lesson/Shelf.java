package solitonlab.ui.lesson;

import org.jspecify.annotations.Nullable;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.lesson.Lesson;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.text.Texts;
import solitonlab.ui.state.Store;

/** Finds the course that a link names. An activity too long for a link is kept on the device. */
final class Shelf {
  private static final String KEPT = "activity";
  private final Store store;

  Shelf(Store store) {
    this.store = store;
  }

  /** Only the latest is kept, so that long activities do not fill the browser's storage. */
  void keep(Course course) {
    if (!course.fitsInLink()) {
      store.set(KEPT, course.text());
    }
  }

  /** Null if the keys name none. Throws an {@link InputException} if it cannot be read. */
  @Nullable Course find(Scenario keys, Texts texts) {
    if (keys.has(Lessons.LESSON)) {
      Lesson lesson = Lessons.named(keys.get(Lessons.LESSON));
      return lesson == null ? null : Course.of(lesson, texts);
    }
    if (!keys.has(Activity.KEY)) {
      return null;
    }
    String value = keys.get(Activity.KEY);
    if (!Course.isKept(value)) {
      return Course.unpack(value);
    }
    Course kept = store.get(KEPT).isEmpty() ? null : Course.read(store.get(KEPT));
    if (kept == null || !kept.keys().equals(keys)) {
      throw Mistakes.of("activity.error.kept");
    }
    return kept;
  }
}
