package solitonlab.ui.lesson;

import java.util.function.IntConsumer;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.HandInText;
import solitonlab.scenario.activity.Lines;
import solitonlab.scenario.activity.Reply;
import solitonlab.scenario.exporting.FileNames;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.link.Link;
import solitonlab.text.Message;
import solitonlab.text.Timestamps;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.dom.PrintSheet;
import solitonlab.ui.share.Clipboard;
import solitonlab.ui.share.Downloads;
import solitonlab.ui.state.Lab;
import solitonlab.ui.store.Notebook;

/** The end of a course: what the student answered and measured, and the ways to hand it in. */
final class SummaryDialog {
  static final String ID = "summary";

  private final Lab lab;
  private final Notebook notebook;
  private final HTMLElement name = Dom.byId("summary-name");
  private final HTMLElement status = Dom.byId("summary-status");
  private final HTMLTextAreaElement link = (HTMLTextAreaElement) Dom.byId("summary-link");

  private final IntConsumer goTo;

  /**
   * The link and the file share one timestamp, so that a teacher who gets both counts one hand-in.
   */
  private String time = "";

  private SummaryDialog(Lab lab, Notebook notebook, IntConsumer goTo) {
    this.goTo = goTo;
    this.lab = lab;
    this.notebook = notebook;
  }

  static void install(Lab lab, Notebook notebook, Runnable startOver, IntConsumer goTo) {
    SummaryDialog dialog = new SummaryDialog(lab, notebook, goTo);
    Dialogs.onOpen(ID, dialog::opened);
    notebook.onChangeElsewhere(
        () -> {
          if (Dialogs.isOpen(ID)) {
            dialog.opened();
          }
        });
    Dom.on(dialog.name, "input", event -> dialog.sign());
    Dom.onClick("summary-copy", () -> dialog.ifSigned(dialog::copy));
    Dom.onClick("summary-save", () -> dialog.ifSigned(dialog::save));
    Dom.onClick("summary-print", () -> dialog.ifSigned(dialog::print));
    Runnable leave =
        () -> {
          Dialogs.close(ID);
          startOver.run();
        };
    Dom.onClick(
        "summary-next",
        () -> {
          notebook.beginAnother();
          leave.run();
        });
    Dom.onSecondClick(
        Dom.byId("summary-clear"),
        lab.wording()::texts,
        () -> {
          notebook.clear();
          leave.run();
        });
  }

  private void opened() {
    time = Timestamps.now();
    HandIn work = notebook.handIn(time);
    Dom.clear(Dom.byId("summary-work"));
    WorkView.write(Dom.byId("summary-work"), work, lab.wording().texts());
    for (Reply reply : work.replies()) {
      if (reply.answer().isEmpty()) {
        HTMLElement item = Dom.find(Dom.byId("summary-work"), "li[value='" + reply.step() + "']");
        Dom.onClick(
            Dom.append(item, "button", "", lab.wording().text("summary.goTo", "" + reply.step())),
            () -> {
              Dialogs.close(ID);
              goTo.accept(reply.step());
            });
      }
    }
    Dom.setValue(name, work.name());
    showLink();
  }

  private void sign() {
    time = Timestamps.now();
    notebook.sign(Dom.value(name).trim());
    showLink();
  }

  private void showLink() {
    Message refusal = notebook.refusal();
    Dom.setText(
        Dom.byId("summary-kept"),
        lab.wording()
            .text(
                refusal != null
                    ? refusal
                    : Message.of(notebook.isRehearsal() ? "summary.notKept" : "summary.kept")));
    String packed = Lines.packed(HandInText.write(notebook.handIn(time)));
    link.setValue(
        packed.length() > Course.LONGEST_LINK
            ? ""
            : Downloads.stamp(Link.write(Scenario.DEFAULT.with(HandIn.KEY, packed))));
    Dom.show(link, false);
    Dom.clear(status);
  }

  private void ifSigned(Runnable action) {
    if (notebook.name().isEmpty()) {
      Dom.setText(status, lab.wording().text("summary.nameless"));
      name.focus();
    } else {
      action.run();
    }
  }

  private void copy() {
    if (link.getValue().isEmpty()) {
      Dom.setText(status, lab.wording().text("summary.tooLong"));
      return;
    }
    Dom.show(link, true);
    Clipboard.copy(link, status, lab);
  }

  private void save() {
    HandIn work = notebook.handIn(time);
    String file = FileNames.of(work.name() + " " + work.edition().title(), ".handin.txt");
    Downloads.save(file, "text/plain", HandInText.write(work));
    Dom.setText(status, lab.wording().text("summary.saved", file));
  }

  private void print() {
    HandIn work = notebook.handIn(time);
    HTMLElement sheet = PrintSheet.begin(work.edition().title());
    Dom.append(sheet, "p", "", lab.wording().text("summary.by", work.name()));
    WorkView.write(sheet, work, lab.wording().texts());
    Dom.setText(status, lab.wording().text("summary.printed"));
    PrintSheet.print();
  }
}
