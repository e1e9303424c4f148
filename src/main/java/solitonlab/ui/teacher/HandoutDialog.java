package solitonlab.ui.teacher;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.exporting.FileNames;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.link.Link;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.dom.PrintSheet;
import solitonlab.ui.job.Lane;
import solitonlab.ui.share.Clipboard;
import solitonlab.ui.share.Downloads;
import solitonlab.ui.share.QrDialog;
import solitonlab.ui.share.Sharing;
import solitonlab.ui.state.Lab;

/** The ways to give a course to a class. */
final class HandoutDialog {
  private static final String ID = "handout";

  private final Lab lab;
  private final Lane lane;
  private final HTMLElement status = Dom.byId("handout-status");
  private final HTMLTextAreaElement link = (HTMLTextAreaElement) Dom.byId("handout-link");
  private @Nullable Course course;

  HandoutDialog(Lab lab) {
    this.lab = lab;
    lane = lab.newLane();
    Dom.on(Dom.byId(ID), "close", event -> stopSolving());
    Dom.onClick("handout-copy", () -> Clipboard.copy(link, status, lab));
    Dom.on(link, "click", event -> link.select());
    on(
        "handout-qr",
        shown -> QrDialog.open(lab, link.getValue(), shown.title(lab.wording().texts()), status));
    on("handout-file", this::saveFile);
    on("handout-page", this::savePage);
    on("handout-print", shown -> print(shown, false));
    on("handout-key", shown -> print(shown, true));
  }

  void onEdit(Consumer<Activity> edit) {
    on("handout-correct", shown -> leaveFor(edit, shown.activity()));
    on("handout-edit", shown -> leaveFor(edit, shown.activity().copy()));
  }

  private static void leaveFor(Consumer<Activity> edit, Activity activity) {
    Dialogs.close(ID);
    edit.accept(activity);
  }

  void open(Course next) {
    course = next;
    Dom.setText(Dom.byId("handout-title"), next.title(lab.wording().texts()));
    link.setValue(next.fitsInLink() ? Sharing.address().link(fragment(next)) : "");
    for (String id : List.of("handout-linked", "handout-qr", "handout-page")) {
      Dom.show(Dom.byId(id), next.fitsInLink());
    }
    Dom.show(Dom.byId("handout-long"), !next.fitsInLink());
    Dom.show(Dom.byId("handout-local"), next.fitsInLink() && !Sharing.address().reachesOthers());
    Dom.show(
        Dom.byId("handout-correct"),
        !next.isBuiltIn() && Dom.byId("editor").hasAttribute("hidden"));
    Dom.setText(
        Dom.byId("handout-codes"),
        lab.wording()
            .text(Worksheet.hasCodes(lab, next) ? "handout.print.hint" : "handout.print.noCodes"));
    Dom.clear(status);
    Dialogs.open(ID);
  }

  private String fragment(Course shown) {
    return Link.write(shown.keys().with("lang", lab.view("lang")));
  }

  private void on(String id, Consumer<Course> action) {
    Dom.onClick(
        id,
        () -> {
          if (course != null) {
            action.accept(course);
          }
        });
  }

  private void saveFile(Course shown) {
    String name = FileNames.of(shown.title(lab.wording().texts()), ".activity.txt");
    Downloads.save(name, "text/plain", shown.text());
    Dom.setText(status, lab.wording().text("handout.saved", name));
  }

  private void savePage(Course shown) {
    String name = FileNames.of(shown.title(lab.wording().texts()), ".html");
    Downloads.savePage(name, fragment(shown));
    Dom.setText(status, lab.wording().text("share.saved", name));
  }

  private void stopSolving() {
    lane.cancel();
    lab.playback().hold(false);
    Dom.clear(status);
  }

  private void print(Course shown, boolean withKey) {
    // The run on screen would take the processor from the pictures.
    lab.playback().hold(true);
    StepWaves.solve(
        lane,
        shown,
        number -> Dom.setText(status, lab.wording().text("handout.drawing", "" + number)),
        waves -> {
          stopSolving();
          Worksheet.fill(lab, shown, withKey, waves);
          PrintSheet.print();
        });
  }
}
