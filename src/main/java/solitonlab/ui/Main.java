package solitonlab.ui;

import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.link.Link;
import solitonlab.ui.access.LanguageSwitch;
import solitonlab.ui.access.Narrator;
import solitonlab.ui.accuracy.Accuracy;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.compare.Compare;
import solitonlab.ui.dom.Bundle;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.form.EditButtons;
import solitonlab.ui.form.EquationPicker;
import solitonlab.ui.form.Form;
import solitonlab.ui.form.SliderTouch;
import solitonlab.ui.gallery.Gallery;
import solitonlab.ui.job.BrowserWorkers;
import solitonlab.ui.job.Scripting;
import solitonlab.ui.page.About;
import solitonlab.ui.page.AddressBar;
import solitonlab.ui.page.Browser;
import solitonlab.ui.page.BrowserStorage;
import solitonlab.ui.page.EquationDisplay;
import solitonlab.ui.page.FrameStatus;
import solitonlab.ui.page.NoticeBoard;
import solitonlab.ui.page.Offline;
import solitonlab.ui.page.PlainScreen;
import solitonlab.ui.page.Rooms;
import solitonlab.ui.page.RunStatus;
import solitonlab.ui.page.Story;
import solitonlab.ui.share.Sharing;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;
import solitonlab.ui.store.Store;
import solitonlab.ui.study.ConvergencePanel;
import solitonlab.ui.teacher.Classroom;
import solitonlab.ui.timeline.Timeline;
import solitonlab.ui.toolbar.Toolbar;
import solitonlab.ui.water.LaboratoryPanel;
import solitonlab.worker.runtime.ScriptWorker;
import solitonlab.worker.runtime.WorkerScope;

/**
 * The main script's entry. On the page it makes the lab, plugs the parts into it, and opens the
 * first link. Without WebAssembly the workers run this script too, so that the code they share is
 * stored once.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    if (WorkerScope.isWorker()) {
      ScriptWorker.start();
    } else {
      startPage();
    }
  }

  private static void startPage() {
    Bundle.rememberPage();
    BrowserWorkers workers = new BrowserWorkers(true);
    Lab lab = Browser.newLab(workers);
    Scripting.install(workers, lab.wording()::texts);
    // The first worker hears from the page only once this thread has been free for a moment.
    workers.after(0, () -> build(lab));
  }

  private static void build(Lab lab) {
    NoticeBoard.install(lab);
    // The worker sets up the run while the rest of the page is built.
    Store tab = BrowserStorage.ofTab();
    lab.onLaunch(() -> installParts(lab, tab));
    String saved = Bundle.savedLink();
    AddressBar.install(
        lab, tab, saved.isEmpty() ? Link.write(Presets.opening().scenario()) : saved);
  }

  private static void installParts(Lab lab, Store tab) {
    RunStatus.install(lab);
    Story.install(lab);
    EquationDisplay.install(lab);
    EquationPicker.install(lab);
    Form.install(lab);
    SliderTouch.install();
    EditButtons.install(lab);
    Timeline.install(lab);
    Gallery.install(lab);
    PlotArea plots = PlotArea.install(lab, ModelViews.all(), () -> FrameStatus.show(lab));
    PlainScreen.install(lab, plots);
    Toolbar.install(lab, plots);
    Sharing.install(lab, plots, Classroom.install(lab, plots, BrowserStorage.ofDevice(), tab));
    Accuracy.install(lab, plots);
    Compare.install(lab, plots);
    ConvergencePanel.install(lab, plots);
    Rooms.install(lab, tab);
    ModelViews.all().forEach(view -> view.install(lab, plots));
    LaboratoryPanel.install(lab, plots);
    Narrator.install(lab);
    LanguageSwitch.install(lab);
    About.install();
    Offline.install();
    Dialogs.install();
  }
}
