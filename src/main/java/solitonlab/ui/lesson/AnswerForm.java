package solitonlab.ui.lesson;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.activity.Question;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** Where a question is answered: a button for each option, or a field for a number or for words. */
final class AnswerForm {
  private final Lab lab;
  private final Consumer<String> answered;
  private final HTMLElement number = Dom.byId("lesson-number");
  private final HTMLElement words = Dom.byId("lesson-words");
  private final HTMLElement mistake = Dom.byId("lesson-mistake");
  private final List<HTMLElement> options = Dom.all(Dom.byId("lesson-choices"), "button");

  /** The numbers that were typed and not sent, by work and step. */
  private final Map<String, String> unsent = new HashMap<>();

  private Question question = Question.NONE;
  private String place = "";

  AnswerForm(Lab lab, Consumer<String> answered, Consumer<String> jotted) {
    this.lab = lab;
    this.answered = answered;
    for (int i = 0; i < options.size(); i++) {
      String option = Integer.toString(i + 1);
      Dom.onClick(options.get(i), () -> answered.accept(option));
    }
    Dom.onClick("lesson-send", this::send);
    Dom.onEnter(number, this::send);
    Dom.on(words, "input", event -> jotted.accept(Dom.value(words).trim()));
    Dom.on(number, "input", event -> unsent.put(place, Dom.value(number)));
  }

  void show(String where, Question asked, String earlier, boolean open) {
    question = asked;
    boolean typed = asked.kind() == Question.Kind.NUMBER || asked.kind() == Question.Kind.TEXT;
    Dom.show(Dom.byId("lesson-choices"), open && asked.kind() == Question.Kind.CHOICE);
    Dom.show(Dom.byId("lesson-typed"), open && typed);
    Dom.show(number, asked.kind() == Question.Kind.NUMBER);
    Dom.show(words, asked.kind() == Question.Kind.TEXT);
    Dom.setText(Dom.byId("lesson-unit"), asked.unit());
    for (int i = 0; i < options.size(); i++) {
      Dom.say(options.get(i), i < asked.options().size() ? asked.options().get(i) : "");
    }
    if (!where.equals(place) || !open) {
      place = where;
      Dom.setValue(number, unsent.getOrDefault(where, earlier));
      Dom.clear(mistake);
    }
    // Words are noted as they are typed, here or in another tab.
    if (!Dom.value(words).trim().equals(earlier)) {
      Dom.setValue(words, earlier);
    }
  }

  private HTMLElement field() {
    return question.kind() == Question.Kind.NUMBER ? number : words;
  }

  private void send() {
    String text = Dom.value(field()).trim();
    if (text.isEmpty()
        || (question.kind() == Question.Kind.NUMBER && !Double.isFinite(question.read(text)))) {
      String cause = question.hasOtherUnit(text) ? "lesson.otherUnit" : "lesson.notNumber";
      Dom.setText(
          mistake, lab.wording().text(text.isEmpty() ? "lesson.blank" : cause, question.unit()));
      field().focus();
    } else {
      answered.accept(text);
    }
  }
}
