package solitonlab.ui.page;

import solitonlab.ui.dom.Bundle;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;

/** Puts the bundled libraries' licences into the About dialog. */
public final class About {
  private About() {}

  public static void install() {
    Dialogs.onOpen(
        "about", () -> Dom.setText(Dom.byId("about-notices"), Bundle.read("notices.txt")));
  }
}
