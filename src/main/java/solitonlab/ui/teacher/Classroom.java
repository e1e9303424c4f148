package solitonlab.ui.teacher;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.activity.ActivityText;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.HandInText;
import solitonlab.scenario.lesson.Course;
import solitonlab.text.InputException;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.dom.PrintSheet;
import solitonlab.ui.lesson.CourseFinder;
import solitonlab.ui.lesson.LessonCard;
import solitonlab.ui.lesson.LessonList;
import solitonlab.ui.lesson.LessonProgress;
import solitonlab.ui.measure.MeasurePanel;
import solitonlab.ui.share.Inbox;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;
import solitonlab.ui.store.Notebook;
import solitonlab.ui.store.Store;
import solitonlab.ui.store.StoreMigration;

/** Joins the lessons to the teacher's tools, and takes the files and links that belong to them. */
public final class Classroom implements Inbox {
  private final Lab lab;
  private final LessonProgress progress;

  private final HandoutDialog handout;
  private final Editor editor;
  private final ClassDialog results;

  /** The last course that was on show, and its step. */
  private @Nullable Course left;

  private int leftAt;

  private Classroom(Lab lab, LessonProgress progress, Store device, Store tab) {
    this.lab = lab;
    this.progress = progress;
    handout = new HandoutDialog(lab);
    editor = new Editor(lab, device, tab, progress, this::handOut);
    results = new ClassDialog(lab, device);
    DraftList.install(lab, device, editor::edit);
  }

  /** The device's store is shared with other tabs, and the tab's is its own. */
  public static Inbox install(Lab lab, PlotArea plots, Store device, Store tab) {
    StoreMigration.run(device, tab);
    Notebook notebook = new Notebook(device);
    LessonProgress progress = new LessonProgress(lab, notebook, new CourseFinder(device, tab));
    LessonCard.install(lab, plots, progress, notebook, device);
    MeasurePanel.install(lab, plots, notebook, device);
    Guide.install(lab);
    Classroom classroom = new Classroom(lab, progress, device, tab);
    classroom.listen();
    return classroom;
  }

  @Override
  public boolean takesAll() {
    return Dialogs.isOpen(ClassDialog.ID);
  }

  @Override
  public boolean knows(String start) {
    return ActivityText.isOne(start) || !HandInText.find(start).isEmpty();
  }

  @Override
  public void take(List<Delivery> deliveries) {
    String text = deliveries.get(0).text();
    if (deliveries.size() > 1 || !ActivityText.isOne(text) || takesAll()) {
      results.take(deliveries);
      return;
    }
    Dialogs.close(LessonList.DIALOG);

    try {
      start(Course.read(text));
      lab.notices().clear(Activity.KEY);
    } catch (InputException mistake) {
      lab.notices().show(Activity.KEY, Notice.warning(mistake.reason()));
    }
  }

  private void listen() {
    LessonList.install(lab, this::start, handout::open);
    handout.onEdit(editor::edit);
    Dialogs.onOpen(LessonList.DIALOG, this::offer);
    onChoice("teach-new", editor::begin);

    onChoice("teach-current", () -> withCourse(handout::open));
    PrintSheet.install(() -> withCourse(course -> Worksheet.fill(lab, course, false, Map.of())));
    lab.onScenario(this::collectFromLink);
    lab.onScenario(this::notePlace);
    onChoice(
        "lessons-resume",
        () -> {
          if (left != null) {
            progress.open(left, leftAt);
            LessonCard.focus();
          }
        });
  }

  private void handOut(Course written) {
    results.handedOut(written);
    handout.open(written);
  }

  private void notePlace() {
    if (progress.course() != null && !progress.isPreview()) {
      left = progress.course();
      leftAt = progress.number();
    }
  }

  private void start(Course course) {
    progress.open(course, 1);
    LessonCard.focus();
  }

  private void offer() {
    Course course = progress.course();

    Dom.show(Dom.byId("teach-current"), course != null && !course.isBuiltIn());
    Dom.say(
        Dom.byId("lessons-resume"),
        course != null || left == null
            ? ""
            : lab.wording().text("lessons.resume", left.title(lab.wording().texts())));
  }

  private void withCourse(Consumer<Course> use) {
    Course course = progress.course();
    if (course != null) {
      use.accept(course);
    }
  }

  private static void onChoice(String id, Runnable action) {
    Dom.onClick(
        id,
        () -> {
          Dialogs.close(LessonList.DIALOG);
          action.run();
        });
  }

  /** The key leaves the address once it is read, so that no student's work is shared by mistake. */
  private void collectFromLink() {
    String packed = lab.view(HandIn.KEY);
    if (!packed.isEmpty()) {
      Window.setTimeout(
          () -> {
            if (packed.equals(lab.view(HandIn.KEY))) {
              lab.setView(HandIn.KEY, "");
              results.take(List.of(new Delivery("", HandIn.KEY + "=" + packed)));
            }
          },
          0);
    }
  }
}
