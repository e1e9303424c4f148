package solitonlab.ui.share;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.exporting.Embedding;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Parameter;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** Writes the iframe that shows this simulation in another page. */
final class EmbedDialog {
  private static final String ID = "embed-dialog";

  private final Lab lab;
  private final HTMLElement sliders = Dom.byId("embed-choices");
  private final HTMLTextAreaElement snippet = (HTMLTextAreaElement) Dom.byId("embed-snippet");
  private final HTMLElement status = Dom.byId("embed-status");

  private EmbedDialog(Lab lab) {
    this.lab = lab;
  }

  static void install(Lab lab) {
    EmbedDialog dialog = new EmbedDialog(lab);
    Dialogs.onOpen(ID, dialog::opened);
    Dom.on(Dom.byId(ID), "change", event -> dialog.write());
    Dom.on(dialog.snippet, "click", event -> dialog.snippet.select());
    Dom.onClick("embed-copy", () -> Clipboard.copy(dialog.snippet, dialog.status, lab));
  }

  private void opened() {
    Dom.clear(sliders);
    boolean any = false;
    for (Parameter parameter : Parameter.all(lab.scenario())) {
      if (parameter.isSlider()) {
        HTMLElement choice = Dom.fromTemplate("embed-choice");
        Dom.setText(Dom.find(choice, "span"), parameter.name());
        Dom.find(choice, "input").setAttribute("value", parameter.name());
        sliders.appendChild(choice);
        any = true;
      }
    }
    HTMLInputElement withSliders = Dom.input("embed-sliders");
    withSliders.setDisabled(!any);
    if (!any && withSliders.isChecked()) {
      Dom.input("embed-minimal").setChecked(true);
    }
    Dom.show(Dom.byId("embed-no-sliders"), !any);
    Dom.show(Dom.byId("embed-local"), !Sharing.address().reachesOthers());
    write();
    Dom.byId("embed-copy").focus();
  }

  private void write() {
    String layout = Dom.find(Dom.byId(ID), "[name=embed-layout]:checked").getAttribute("value");
    List<String> names = new ArrayList<>();
    for (HTMLElement box : Dom.all(sliders, "input:checked")) {
      names.add(box.getAttribute("value"));
    }
    boolean withSliders = layout.equals(Embedding.SLIDERS);
    Dom.show(sliders, withSliders);
    Embedding embedding = new Embedding(withSliders && names.isEmpty() ? "minimal" : layout, names);
    Scenario scenario =
        Sharing.portable(lab)
            .with(Embedding.KEY, embedding.text())
            .with(Layouts.PRESENT, Dom.input("embed-large").isChecked() ? "on" : "");
    String link = Sharing.address().link(Link.write(scenario));
    String title = Sharing.title(lab);
    // The frame never joins the page. The browser writes it out, and so does the escaping.
    HTMLElement frame = Dom.fromTemplate("embed-frame");
    frame.setAttribute("src", link);
    frame.setAttribute("title", title.isEmpty() ? "Soliton Lab" : title);
    frame.setAttribute("height", Integer.toString(embedding.height()));
    snippet.setValue(Transfer.markup(frame));
    Dom.byId("embed-try").setAttribute("href", link);
    Dom.clear(status);
  }
}
