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
    option(picker, CUSTOM, "equation.custom");
    EquationOpener.install(lab);
    Dom.on(picker, "change", event -> pick(lab, Dom.value(picker)));
    lab.onSetUp(
        () -> {
          NamedEquation current = NamedEquation.matching(lab.scenario());
          Dom.setValue(picker, current == null ? CUSTOM : current.name());
        });
  }

  private static void pick(Lab lab, String name) {
    if (name.equals(CUSTOM)) {
      EquationOpener.open(lab);
    }
    for (NamedEquation equation : NamedEquation.all()) {
      if (equation.name().equals(name)) {
        lab.open(equation.applyTo(lab.scenario()));
      }
    }
  }

  private static void option(HTMLElement picker, String value, String textId) {
    HTMLElement option = Dom.append(picker, "option", "", "");
    option.setAttribute("value", value);
    option.setAttribute("data-text", textId);
  }
}
