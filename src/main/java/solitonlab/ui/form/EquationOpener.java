package solitonlab.ui.form;

import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.model.read.WholeEquation;
import solitonlab.scenario.read.Setup;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** Opens the field of the whole equation, from the typeset equation and from elsewhere. */
final class EquationOpener {
  private EquationOpener() {}

  static void install(Lab lab) {
    HTMLElement typeset = Dom.byId("equation");
    Dom.onClick(typeset, () -> open(lab));
    Dom.onEnter(typeset, () -> open(lab));
    Runnable label =
        () -> {
          boolean opens = WholeEquation.in(lab.scenario().model()) != null;
          Dom.toggleClass(typeset, "opens", opens);
          typeset.setAttribute("title", opens ? lab.wording().text("pde.edit") : "");
        };
    lab.onSetUp(label);
    lab.wording().onChange(label);
  }

  /** An empty field is given the current equation to edit. Nothing changes until it is edited. */
  static void open(Lab lab) {
    WholeEquation whole = WholeEquation.in(lab.scenario().model());
    if (whole == null) {
      return;
    }
    HTMLElement field = Dom.byId("set-" + whole.setting().key());
    Dom.reveal(field);
    field.focus();
    // The field is emptied when it loses the focus. A hidden one can't, so it is left empty.
    if (Dom.hasFocus(field) && !lab.scenario().has(whole.setting().key())) {
      Dom.setValue(field, whole.written(Setup.lenientReader(lab.scenario())));
    }
    Dom.scrollIntoView(field);
  }
}
