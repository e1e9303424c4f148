package solitonlab.ui.form;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.formula.print.MathNode;
import solitonlab.model.read.Setting;
import solitonlab.model.read.WholeEquation;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.edit.EquationFit;
import solitonlab.scenario.edit.WholeEquations;
import solitonlab.scenario.read.Setup;
import solitonlab.scenario.read.Typeset;
import solitonlab.text.InputException;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.dom.MathMl;
import solitonlab.ui.state.Lab;

/** The label, control, help and mistake of one setting. */
final class SettingField {
  private static final int LETTERS_PER_ROW = 32;

  private final Lab lab;
  private final Setting setting;
  private final HTMLElement element = Dom.fromTemplate("field-template");
  private final HTMLElement control;
  private final MistakeNote note;
  private final @Nullable TypedText typed;
  private @Nullable EquationFit fit;

  SettingField(Lab lab, Setting setting) {
    this.lab = lab;
    this.setting = setting;
    boolean choice = setting.kind() == Setting.Kind.CHOICE;
    boolean formula = setting.kind() == Setting.Kind.FORMULA;
    String tag = choice ? "select" : formula ? "textarea" : "input";
    for (HTMLElement unused :
        Dom.all(
            element,
            "input:not(" + tag + "), textarea:not(" + tag + "), select:not(" + tag + ")")) {
      element.removeChild(unused);
    }
    control = Dom.find(element, tag);
    note = new MistakeNote(lab, Dom.find(element, ".mistake"), control);
    Dom.toggleClass(element, "short", !choice && !formula);
    Dom.toggleClass(element, "whole", isWholeEquation());
    name();
    typed =
        choice
            ? null
            : new TypedText(
                lab, control, (scenario, text) -> Edits.set(scenario, setting.key(), text));
    if (choice) {
      addChoices();
    }
    Dom.on(control, "focus", event -> focused());
    if (isWholeEquation()) {
      control.setAttribute("data-placeholder", "pde.example");
      element.insertBefore(Dom.fromTemplate("fit-template"), Dom.find(element, ".reading"));
      Dom.onClick(Dom.find(element, ".fit button"), this::applyFit);
      // An equation that was put there to be edited, and was not, is not the scenario's.
      Dom.on(control, "blur", event -> Dom.setValue(control, lab.scenario().get(setting)));
    }
  }

  Setting setting() {
    return setting;
  }

  HTMLElement element() {
    return element;
  }

  boolean hasFocus() {
    return Dom.hasFocus(control);
  }

  void show(Scenario scenario, @Nullable InputException mistake) {
    String text = scenario.get(setting);
    Dom.show(element, setting.appliesTo(scenario) || mistake != null || hasFocus());
    if (typed == null) {
      Dom.setValue(control, text);
    } else {
      typed.show(text);
    }
    if (setting.kind() == Setting.Kind.FORMULA) {
      control.setAttribute("rows", String.valueOf(1 + text.length() / LETTERS_PER_ROW));
    }
    note.show(mistake, text);
    showReading();
  }

  /** The field of the whole equation offers to make the other keys fit it. */
  void offer(@Nullable EquationFit offered) {
    if (isWholeEquation()) {
      fit = offered;
      Dom.show(Dom.find(element, ".fit"), offered != null);
      if (offered != null) {
        List<String> labels = new ArrayList<>();
        for (String key : offered.changedKeys()) {
          Setting changed = lab.scenario().setting(key);
          labels.add(
              changed == null || !changed.hasField() ? key : lab.wording().text(changed.labelId()));
        }
        Dom.say(
            Dom.find(element, ".fit p"),
            labels.isEmpty()
                ? ""
                : lab.wording().text("pde.fit.changes", String.join("; ", labels)));
      }
    }
  }

  private void applyFit() {
    if (fit != null) {
      lab.edit(lab.scenario().solving(fit.fitted()));
      control.focus();
    }
  }

  /** Shows how the formula in use was read, such as 1/2x as ½x, if there is room for it. */
  private void showReading() {
    HTMLElement reading = Dom.find(element, ".reading");
    Dom.clear(reading);
    WholeEquation whole = WholeEquation.in(lab.scenario().model());
    if (whole != null && isWholeEquation()) {
      String keys =
          lab.scenario().has(setting.key())
              ? whole.reading(Setup.lenientReader(lab.scenario()))
              : "";
      if (!keys.isEmpty()) {
        Typeset.equations(lab.scenario()).forEach(line -> reading.appendChild(MathMl.build(line)));
        Dom.append(reading, "p", "", lab.wording().text("pde.reading", keys));
      }
    } else if (setting.kind() == Setting.Kind.FORMULA
        && element.getClassList().contains("current")) {
      MathNode formula = Typeset.formula(lab.scenario(), setting.key());
      if (formula != null) {
        reading.appendChild(MathMl.build(formula));
      }
      if (reading.getScrollWidth() > reading.getClientWidth()) {
        Dom.clear(reading);
      }
    }
  }

  private boolean isWholeEquation() {
    return WholeEquations.isKey(lab.scenario(), setting.key());
  }

  private void name() {
    String id = "set-" + setting.key();
    control.setAttribute("id", id);
    control.setAttribute("aria-describedby", id + "-mistake " + id + "-help");
    if (setting.defaultText().isEmpty()) {
      control.setAttribute("data-placeholder", "form.optional");
    }
    HTMLElement label = Dom.find(element, "label");
    label.setAttribute("for", id);
    label.setAttribute("data-text", setting.labelId());
    Dom.find(element, ".mistake").setAttribute("id", id + "-mistake");
    HTMLElement help = Dom.find(element, ".hint");
    help.setAttribute("id", id + "-help");
    help.setAttribute("data-text", setting.helpId());
  }

  private void addChoices() {
    for (String choice : setting.choices()) {
      HTMLElement option = Dom.append(control, "option", "", choice);
      option.setAttribute("value", choice);
      if (lab.wording().texts().has(setting.choiceId(choice))) {
        option.setAttribute("data-text", setting.choiceId(choice));
      }
    }
    Dom.on(
        control,
        "change",
        event -> lab.edit(Edits.set(lab.scenario(), setting.key(), Dom.value(control))));
  }

  private void focused() {
    note.remember(lab.scenario().has(setting.key()) ? lab.scenario().get(setting) : "");
    for (HTMLElement other : Dom.all(Dom.byId("settings"), ".field.current")) {
      Dom.toggleClass(other, "current", false);
    }
    Dom.toggleClass(element, "current", true);
    showReading();
  }
}
