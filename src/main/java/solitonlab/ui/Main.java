package solitonlab.ui;

import solitonlab.scenario.Link;
import solitonlab.scenario.Presets;
import solitonlab.ui.access.LanguageSwitch;
import solitonlab.ui.access.Narrator;
import solitonlab.ui.dom.Bundle;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.form.EditButtons;
import solitonlab.ui.form.EquationPicker;
import solitonlab.ui.form.Form;
import solitonlab.ui.gallery.Gallery;
import solitonlab.ui.gesture.Gestures;
import solitonlab.ui.job.BrowserWorkers;
import solitonlab.ui.job.Scripting;
import solitonlab.ui.lesson.LessonCard;
import solitonlab.ui.page.About;
import solitonlab.ui.page.AddressBar;
import solitonlab.ui.page.Browser;
import solitonlab.ui.page.EquationDisplay;
import solitonlab.ui.page.NoticeBoard;
import solitonlab.ui.page.RunStatus;
import solitonlab.ui.page.Story;
import solitonlab.ui.share.Sharing;
import solitonlab.ui.state.Lab;
import solitonlab.ui.study.Study;
import solitonlab.ui.timeline.Timeline;
import solitonlab.ui.view.PlotArea;
import solitonlab.worker.WorkerMain;

/**
 * The script's entry. The page and its workers run the same script, so that the code they share is
 * stored once. On the page it makes the lab, plugs the parts into it, and opens the first link.
 */
public final class Main {
  private static final int WORKER_HEAD_START_MILLISECONDS = 10;

  private Main() {}

  public static void main(String[] arguments) {
    if (WorkerMain.isWorker()) {
      WorkerMain.start();
    } else {
      startPage();
    }
  }

  private static void startPage() {
    BrowserWorkers workers = new BrowserWorkers(true);
    workers.warmUp();
    Bundle.rememberPage();
    Lab lab = Browser.newLab(workers);
    Scripting.install(workers, lab::texts);
    // A worker gets going only while this thread is free. It then loads as the page is built.
    workers.after(WORKER_HEAD_START_MILLISECONDS, () -> build(lab));
  }

  private static void build(Lab lab) {
    installParts(lab);
    Dialogs.install();
    String saved = Bundle.savedLink();
    AddressBar.install(lab, saved.isEmpty() ? Link.write(Presets.opening().scenario()) : saved);
  }

  private static void installParts(Lab lab) {
    RunStatus.install(lab);
    NoticeBoard.install(lab);
    Story.install(lab);
    EquationDisplay.install(lab);
    EquationPicker.install(lab);
    Form.install(lab);
    EditButtons.install(lab);
    Timeline.install(lab);
    Gallery.install(lab);
    PlotArea plots = PlotArea.install(lab);
    Gestures.install(lab, plots);
    Sharing.install(lab, plots);
    Study.install(lab, plots);
    LessonCard.install(lab);
    Narrator.install(lab);
    LanguageSwitch.install(lab);
    About.install();
  }
}
