package solitonlab.ui.share;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.importing.Ambiguity.Option;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.scenario.importing.ImportedProfile;
import solitonlab.scenario.importing.Importer;
import solitonlab.scenario.importing.PendingImport;
import solitonlab.scenario.importing.Purpose;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.job.BrowserWorkers;
import solitonlab.ui.job.JobListener;
import solitonlab.ui.job.Lane;
import solitonlab.ui.model.ImportUses;
import solitonlab.ui.scene.Depiction;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;
import solitonlab.worker.protocol.ImportMessage;
import solitonlab.worker.protocol.ImportRequest;
import solitonlab.worker.protocol.PacketReader;

/** Takes a table from its text, through any questions, to a preview. A script worker reads it. */
final class ImportDialog implements JobListener {
  static final String ID = "import-dialog";

  /** A text area with more than this is slow to lay out, and no use for editing. */
  private static final int LONGEST_EDITABLE = 200_000;

  private static final int TYPING_MILLISECONDS = 250;

  private final Lab lab;
  private final ImportPreview preview;
  private final HTMLTextAreaElement area = (HTMLTextAreaElement) Dom.byId("import-text");
  private final HTMLElement message = Dom.byId("import-message");
  private final HTMLElement options = Dom.byId("import-options");
  private final Delay typing = new Delay(TYPING_MILLISECONDS, this::typed);
  private final HTMLElement bar = Dom.byId("import-progress");
  private final HTMLInputElement smooth = Dom.input("import-smooth");
  private final Lane lane = new Lane(new BrowserWorkers(false), () -> false);
  private Runnable whenRead = () -> {};
  private PendingImport pending = new PendingImport("");
  private @Nullable String origin;

  private ImportDialog(Lab lab, PlotArea plots) {
    this.lab = lab;
    preview = new ImportPreview(lab, plots);
  }

  static ImportDialog install(Lab lab, PlotArea plots) {
    ImportDialog dialog = new ImportDialog(lab, plots);
    dialog.listen();
    return dialog;
  }

  private void listen() {
    Dom.onClick("open-import", this::reopen);
    Dom.on(
        area,
        "input",
        event -> {
          lane.cancel();
          preview.hide();
          typing.restart();
        });
    Dom.onClick("import-origin", this::openOrigin);
    Dom.onClick("import-again", () -> change(pending::forgetAnswers));
    Dom.onClick("import-swap", () -> change(() -> pending.swap(preview.columns())));
    Dom.on(
        smooth,
        "change",
        event -> {
          pending.answer(Topic.SMOOTHING, smooth.isChecked() ? 1 : 0);
          read(smooth::focus);
        });
  }

  /** Shows a file, or pasted text, which has no name. */
  void open(String name, byte[] file) {
    begin(name, file);
    read(this::focusNext);
  }

  /** Says why a file gives no profile, and offers the link that it holds, if any. */
  void refuse(String name, Message cause, @Nullable String link) {
    begin(name, new byte[0]);
    offer(link);
    Dom.setText(message, lab.wording().text(cause));
  }

  private void begin(String name, byte[] file) {
    Dialogs.open(ID);
    typing.cancel();
    pending = new PendingImport(file);
    preview.forgetUse();
    // A file that cannot be decoded leaves the field empty, and the worker reports why.
    area.setValue(
        file.length <= LONGEST_EDITABLE ? Mistakes.orElse("", () -> Importer.decode(file)) : "");
    Dom.setText(Dom.byId("import-name"), name);
    clear();
  }

  /** Reads the last table again, since the domain may have changed while the dialog was closed. */
  private void reopen() {
    Dialogs.open(ID);
    area.focus();
    read(() -> {});
  }

  private void typed() {
    pending = new PendingImport(area.getValue());
    preview.forgetUse();
    Dom.clear(Dom.byId("import-name"));
    read(() -> {});
  }

  private void change(Runnable answer) {
    answer.run();
    preview.forgetUse();
    read(this::focusNext);
  }

  /** Moves the focus to what comes next, since the button that had it may be gone. */
  private void focusNext() {
    List<HTMLElement> answers = Dom.all(options, "button");
    if (!answers.isEmpty()) {
      answers.get(0).focus();
    } else if (!preview.focus()) {
      area.focus();
    }
  }

  private void read(Runnable then) {
    clear();
    if (pending.isEmpty()) {
      return;
    }
    whenRead = then;
    smooth.setChecked(pending.answers().getOrDefault(Topic.SMOOTHING, 0) == 1);
    offer(pending.origin());
    // A table has heights along x only, which a basin cannot use.
    Depiction picture = ModelViews.of(lab.scenario()).depiction();
    if (picture.has(Depiction.Trait.MAP) && picture.has(Depiction.Trait.SCENERY)) {
      conclude(lab.wording().text("import.error.noUse"));
      return;
    }
    if (pending.file().length > LONGEST_EDITABLE) {
      progress(0, 0);
    }
    lane.start(new ImportRequest(pending.file(), pending.answers(), purpose()), this);
  }

  private Purpose purpose() {
    if (ModelViews.of(lab.scenario()) instanceof ImportUses) {
      return Purpose.REAL_WATER;
    }
    return lab.scenario().fields().size() > 1 ? Purpose.TWO_FIELDS : Purpose.WAVE;
  }

  @Override
  public void progress(double fraction, double seconds) {
    if (pending.file().length > LONGEST_EDITABLE) {
      Dom.setText(message, lab.wording().text("import.reading"));
      Dom.show(bar, true);
      bar.setAttribute("value", Numbers.fixed(fraction, 3));
    }
  }

  @Override
  public void received(PacketReader packet) {
    ImportMessage outcome = ImportMessage.read(packet);
    ImportedProfile profile = outcome.profile();
    if (profile == null) {
      ask(outcome);
    } else {
      preview.show(profile, pending.layouts(profile, lab.scenario()));
    }
    conclude(profile == null ? lab.wording().text(outcome.wording()) : "");
  }

  @Override
  public void failed(InputException refusal) {
    conclude(lab.wording().text(refusal.reason()));
  }

  private void conclude(String text) {
    Dom.setText(message, text);
    Dom.show(bar, false);
    Dom.show(Dom.byId("import-again"), pending.hasAnswers());
    whenRead.run();
  }

  private void ask(ImportMessage question) {
    for (Option option : question.options()) {
      HTMLElement button = Dom.append(options, "button", "", lab.wording().text(option.label()));
      button.setAttribute("aria-describedby", message.getId());
      Dom.onClick(button, () -> change(() -> pending.answer(question.topic(), option.answer())));
    }
  }

  private void clear() {
    lane.cancel();
    Dom.clear(message);
    Dom.clear(options);
    Dom.show(bar, false);
    Dom.show(Dom.byId("import-again"), false);
    preview.hide();
    offer(null);
  }

  private void offer(@Nullable String link) {
    origin = link;
    Dom.show(Dom.byId("import-origin"), link != null);
  }

  private void openOrigin() {
    if (origin != null) {
      Dialogs.close(ID);
      lab.openLink(origin);
    }
  }
}
