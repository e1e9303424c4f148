package solitonlab.ui.teacher;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.activity.ActivityText;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.HandInText;
import solitonlab.scenario.lesson.Course;
import solitonlab.text.InputException;
import solitonlab.text.Strings;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.dom.PrintSheet;
import solitonlab.ui.lesson.LessonCard;
import solitonlab.ui.lesson.LessonList;
import solitonlab.ui.lesson.LessonProgress;
import solitonlab.ui.measure.MeasurePanel;
import solitonlab.ui.share.Inbox;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notebook;
import solitonlab.ui.state.Notice;
import solitonlab.ui.state.Store;

/** Joins the lessons to the teacher's tools, and takes the files and links that belong to them. */
public final class Classroom implements Inbox {
  private final Lab lab;
  private final LessonProgress progress;
  private final Draft draft;
  private final HandoutDialog handout;
  private final Editor editor;
  private final ClassDialog results;

  /** The last course that was on show, and its step. */
  private @Nullable Course left;

  private int leftAt;

  private Classroom(Lab lab, LessonProgress progress, Store store) {
    this.lab = lab;
    this.progress = progress;
    draft = new Draft(store);
    handout = new HandoutDialog(lab);
    editor = new Editor(lab, draft, progress, handout::open);
    results = new ClassDialog(lab, store);
  }

  public static Inbox install(Lab lab, PlotArea plots, Store store) {
    Notebook notebook = new Notebook(store);
    LessonProgress progress = new LessonProgress(lab, notebook, store);
    LessonCard.install(lab, plots, progress, notebook);
    MeasurePanel.install(lab, plots, notebook);
    Guide.install(lab);
    Classroom classroom = new Classroom(lab, progress, store);
    classroom.listen();
    return classroom;
  }

  @Override
  public boolean knows(String start) {
    return ActivityText.isOne(start) || !HandInText.find(start).isEmpty();
  }

  @Override
  public void take(String name, String text) {
    if (!ActivityText.isOne(text) || Dialogs.isOpen(ClassDialog.ID)) {
      results.take(name, text);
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
    onChoice("teach-draft", editor::resume);
    onChoice("teach-current", () -> withCourse(handout::open));
    PrintSheet.install(() -> withCourse(course -> Worksheet.fill(lab, course, false)));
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
    Dom.show(Dom.byId("teach-draft"), draft.hasWords());
    Dom.setText(Dom.byId("teach-draft-title"), draft.activity().title());
    Dom.show(Dom.byId("teach-current"), course != null && !course.isBuiltIn());
    Dom.say(
        Dom.byId("lessons-resume"),
        course != null || left == null ? "" : lab.text("lessons.resume", left.title(lab.texts())));
    HTMLElement drafts = Dom.byId("teach-drafts");
    Dom.clear(drafts);
    for (Activity earlier : draft.earlier()) {
      String title =
          earlier.title().isBlank()
              ? Strings.excerpt(earlier.steps().get(0).text())
              : earlier.title();
      Dom.onClick(
          Dom.append(drafts, "button", "", title.isBlank() ? lab.text("activity.untitled") : title),
          () -> {
            Dialogs.close(LessonList.DIALOG);
            editor.edit(earlier);
          });
    }
    Dom.show(Dom.byId("teach-earlier"), drafts.hasChildNodes());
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
              results.take("", HandIn.KEY + "=" + packed);
            }
          },
          0);
    }
  }
}
