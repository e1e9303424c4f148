package solitonlab.ui.lesson;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.lesson.Lesson;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.text.InputException;
import solitonlab.text.Texts;
import solitonlab.ui.store.Store;

/** Finds the course that a link names. An activity too long for a link is kept in the browser. */
public final class CourseFinder {
  private static final String KEPT = "activity";

  private final List<Store> stores;

  /** The device keeps only one activity, which another tab may replace, so each tab has a copy. */
  public CourseFinder(Store device, Store tab) {
    stores = List.of(tab, device);
  }

  /** Only the latest is kept, so that long activities, which are files, do not fill the storage. */
  void keep(Course course) {
    if (!course.fitsInLink()) {
      stores.forEach(store -> store.set(KEPT, course.text()));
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
    for (Store store : stores) {
      Course kept = store.get(KEPT).isEmpty() ? null : Course.read(store.get(KEPT));
      if (kept != null && kept.keys().equals(keys)) {
        return kept;
      }
    }
    throw Mistakes.of("activity.error.kept");
  }
}
