package solitonlab.ui.form;

import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.catalog.NamedEquation;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** The list of named equations. */
public final class EquationPicker {
  private static final String CUSTOM = "custom";

  private EquationPicker() {}

  public static void install(Lab lab) {
    HTMLElement picker = Dom.byId("equation-picker");
    for (NamedEquation equation : NamedEquation.all()) {
      option(picker, equation.name(), equation.titleId());
    }
    Dom.setFlag(option(picker, CUSTOM, "equation.custom"), "disabled", true);
    Dom.on(picker, "change", event -> pick(lab, Dom.value(picker)));
    lab.onRun(
        () -> {
          NamedEquation current = NamedEquation.matching(lab.scenario());
          Dom.setValue(picker, current == null ? CUSTOM : current.name());
        });
  }

  private static void pick(Lab lab, String name) {
    for (NamedEquation equation : NamedEquation.all()) {
      if (equation.name().equals(name)) {
        lab.open(equation.applyTo(lab.scenario()));
      }
    }
  }

  private static HTMLElement option(HTMLElement picker, String value, String textId) {
    HTMLElement option = Dom.append(picker, "option", "", "");
    option.setAttribute("value", value);
    option.setAttribute("data-text", textId);
    return option;
  }
}
