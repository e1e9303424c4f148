package solitonlab.ui.teacher;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.SliderNames;

/** The editor's fields for what the sliders are called. */
final class SliderLabels {
  private final Lab lab;
  private final HTMLElement holder = Dom.byId("editor-labels");
  private List<String> labelled = List.of();

  SliderLabels(Lab lab) {
    this.lab = lab;
  }

  void show() {
    List<String> names = lab.scenario().parameters();
    if (!names.equals(labelled)) {
      labelled = names;
      Dom.clear(holder);
      for (String name : names) {
        HTMLElement row = Dom.fromTemplate("label-template");
        Dom.on(
            row,
            "input",
            event -> lab.setView(SliderNames.key(name), Dom.value(Dom.find(row, "input"))));
        holder.appendChild(row);
      }
    }
    List<HTMLElement> rows = Dom.all(holder, "label");
    for (int i = 0; i < rows.size(); i++) {
      Dom.setText(Dom.find(rows.get(i), "span"), lab.wording().text("editor.label", names.get(i)));
      HTMLElement field = Dom.find(rows.get(i), "input");
      String label = lab.view(SliderNames.key(names.get(i)));
      if (!Dom.value(field).trim().equals(label.trim())) {
        Dom.setValue(field, label);
      }
    }
  }
}
