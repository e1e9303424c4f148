package solitonlab.ui.teacher;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.activity.Control;
import solitonlab.scenario.activity.Question;
import solitonlab.text.EnumWords;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** The fields for a step's words, its question and the controls that it shows. */
final class StepForm {
  private static final int LEAST_OPTIONS = 3;

  private final Lab lab;
  private final List<HTMLElement> options = new ArrayList<>();

  StepForm(Lab lab) {
    this.lab = lab;
    for (int i = 0; i < Question.MOST_OPTIONS; i++) {
      HTMLElement option = Dom.fromTemplate("option-template");
      radio(option).setAttribute("id", "editor-right-" + (i + 1));
      words(option).setAttribute("id", "editor-option-" + (i + 1));
      Dom.byId("editor-options").appendChild(option);
      options.add(option);
    }
  }

  /** Fills every field. */
  void write(ActivityStep step) {
    Question question = step.question();
    set("text", step.text());
    set("kind", EnumWords.of(question.kind()));
    set("value", question.value());
    set("tolerance", question.tolerance());
    set("unit", question.unit());
    set("explanation", step.explanation());
    box("waits").setChecked(step.waits());
    box("poll")
        .setChecked(question.right() == Question.POLL && question.kind() == Question.Kind.CHOICE);
    for (Control control : Control.values()) {
      box(EnumWords.of(control)).setChecked(step.controls().contains(control));
    }
    for (int i = 0; i < options.size(); i++) {
      Dom.setValue(
          words(options.get(i)), i < question.options().size() ? question.options().get(i) : "");
      radio(options.get(i)).setChecked(question.right() == i + 1);
    }
    arrange(step);
  }

  /** Shows the fields that its kind of question needs, with one blank option to spare. */
  void arrange(ActivityStep step) {
    Question question = step.question();
    Dom.show(Dom.byId("editor-choice"), question.kind() == Question.Kind.CHOICE);
    Dom.show(Dom.byId("editor-number"), question.kind() == Question.Kind.NUMBER);
    Dom.show(Dom.byId("editor-asking"), step.asks());
    for (int i = 0; i < options.size(); i++) {
      HTMLElement option = options.get(i);
      Dom.show(option, i < Math.max(LEAST_OPTIONS, question.options().size() + 1));
      radio(option).setAttribute("aria-label", lab.wording().text("editor.right", "" + (i + 1)));
      words(option).setAttribute("aria-label", lab.wording().text("editor.option", "" + (i + 1)));
      words(option).setAttribute("placeholder", lab.wording().text("editor.option", "" + (i + 1)));
    }
  }

  /** A choice is usually a prediction, and a number or words an observation. */
  void suggestWaiting(ActivityStep step) {
    if (!get("kind").equals(EnumWords.of(step.question().kind()))) {
      box("waits").setChecked(get("kind").equals(EnumWords.of(Question.Kind.CHOICE)));
    }
  }

  /** The step with what the fields hold now. */
  ActivityStep read(ActivityStep step) {
    List<String> texts = new ArrayList<>();
    int right = box("poll").isChecked() ? Question.POLL : Question.UNMARKED;
    int used = 0;
    for (HTMLElement option : options) {
      texts.add(Dom.value(words(option)));
      right = radio(option).isChecked() ? texts.size() : right;
      used = right == texts.size() || !Dom.value(words(option)).isEmpty() ? texts.size() : used;
    }
    List<Control> controls = new ArrayList<>(List.of(Control.values()));
    controls.removeIf(control -> !box(EnumWords.of(control)).isChecked());
    Question question =
        new Question(
            EnumWords.constant(Question.Kind.values(), get("kind")),
            List.copyOf(texts.subList(0, used)),
            right,
            get("value"),
            get("tolerance"),
            get("unit"));
    return new ActivityStep(
        step.id(),
        get("text"),
        step.simulation(),
        step.after(),
        box("waits").isChecked(),
        controls,
        question,
        get("explanation"));
  }

  private static HTMLInputElement radio(HTMLElement option) {
    return (HTMLInputElement) Dom.find(option, "[type=radio]");
  }

  private static HTMLElement words(HTMLElement option) {
    return Dom.find(option, "[type=text]");
  }

  private static HTMLInputElement box(String name) {
    return Dom.input("editor-" + name);
  }

  private static String get(String name) {
    return Dom.value(Dom.byId("editor-" + name));
  }

  private static void set(String name, String text) {
    Dom.setValue(Dom.byId("editor-" + name), text);
  }
}
