package solitonlab.ui.share;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;
import solitonlab.scenario.importing.Draft;
import solitonlab.scenario.importing.ImportedProfile;
import solitonlab.scenario.importing.Question;
import solitonlab.scenario.importing.Question.Option;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;

/** Takes a table from its text, through any questions, to a preview. */
final class ImportDialog {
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
  private final Delay reading = new Delay(30, this::readAndFocus);
  private Draft draft = new Draft("");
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
          preview.hide();
          typing.restart();
        });
    Dom.onClick("import-origin", this::openOrigin);
    Dom.onClick("import-again", () -> change(draft::forgetAnswers));
    Dom.onClick("import-swap", () -> change(() -> draft.swap(preview.columns())));
  }

  /** Shows a file's text, or pasted text, which has no name. */
  void open(String name, String text) {
    begin(name, text);
    Dom.setText(message, lab.text("import.reading"));
    reading.restart();
  }

  /** Says why a file gives no profile, and offers the link that it holds, if any. */
  void refuse(String name, Message cause, @Nullable String link) {
    begin(name, "");
    offer(link);
    Dom.setText(message, lab.text(cause));
  }

  private void begin(String name, String text) {
    Dialogs.open(ID);
    typing.cancel();
    reading.cancel();
    draft = new Draft(text);
    area.setValue(text.length() <= LONGEST_EDITABLE ? text : "");
    Dom.setText(Dom.byId("import-name"), name);
    clear();
  }

  /** The table is still there, to be used a second way, but the domain may have changed. */
  private void reopen() {
    Dialogs.open(ID);
    area.focus();
    read();
  }

  private void typed() {
    draft = new Draft(area.getValue());
    Dom.clear(Dom.byId("import-name"));
    read();
  }

  private void change(Runnable answer) {
    answer.run();
    readAndFocus();
  }

  /** Moves the focus to what comes next, since the button that had it may be gone. */
  private void readAndFocus() {
    read();
    List<HTMLElement> answers = Dom.all(options, "button");
    if (!answers.isEmpty()) {
      answers.get(0).focus();
    } else if (!preview.focus()) {
      area.focus();
    }
  }

  private void read() {
    clear();
    if (draft.isEmpty()) {
      return;
    }
    offer(draft.origin());
    Dom.show(Dom.byId("import-again"), draft.hasAnswers());
    try {
      ImportedProfile profile = draft.read();
      preview.show(profile, draft.layouts(profile, lab.scenario()));
    } catch (Question question) {
      ask(question);
    } catch (InputException refusal) {
      Dom.setText(message, lab.text(refusal.reason()));
    }
  }

  private void ask(Question question) {
    Dom.setText(message, lab.text(question.reason()));
    for (Option option : question.options()) {
      HTMLElement button = Dom.append(options, "button", "", lab.text(option.label()));
      button.setAttribute("aria-describedby", message.getId());
      Dom.onClick(button, () -> change(() -> draft.answer(question.topic(), option.answer())));
    }
  }

  private void clear() {
    Dom.clear(message);
    Dom.clear(options);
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
