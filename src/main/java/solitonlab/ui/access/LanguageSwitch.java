package solitonlab.ui.access;

import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.ui.dom.Bundle;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** Offers each language that has a file of texts, under its own name. */
public final class LanguageSwitch {
  private LanguageSwitch() {}

  public static void install(Lab lab) {
    HTMLElement select = Dom.byId("language");
    for (String code : Bundle.languages()) {
      HTMLElement option = Dom.append(select, "option", "", Bundle.languageName(code));
      option.setAttribute("value", code);
      option.setAttribute("lang", code);
    }
    lab.wording().onChange(() -> Dom.setValue(select, lab.wording().language()));
    Dom.on(select, "change", event -> lab.setView("lang", Dom.value(select)));
  }
}
