package solitonlab.ui.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import solitonlab.model.NamedMethod;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.study.StudyChoice;
import solitonlab.text.EnumWords;
import solitonlab.text.Message;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** The convergence study's choices. Each one is a key of the link. */
final class StudyControls {
  private final Lab lab;
  private final Map<String, HTMLInputElement> boxes = new LinkedHashMap<>();
  private List<NamedMethod> offered = List.of();

  StudyControls(Lab lab) {
    this.lab = lab;
    for (String kind : EnumWords.all(StudyChoice.Kind.values())) {
      Dom.onClick("study-" + kind, () -> lab.setView(StudyChoice.KIND_KEY, kind));
    }
    offer(lab.scenario().model().methods(lab.scenario()));
    Dom.on(Dom.byId("study-schemes"), "change", event -> tick());
    bind("study-levels", StudyChoice.LEVELS_KEY);
    bind("study-cells", StudyChoice.CELLS_KEY);
    bind("study-against", StudyChoice.AGAINST_KEY);
  }

  /** Brings the controls in line with the link, and returns what it asks for. */
  StudyChoice show() {
    List<Message> mistakes = new ArrayList<>();
    Scenario scenario = lab.scenario();
    StudyChoice choice = StudyChoice.of(scenario, mistakes);
    offer(scenario.model().methods(scenario));
    for (StudyChoice.Kind kind : StudyChoice.Kind.values()) {
      Dom.setState(Dom.byId("study-" + EnumWords.of(kind)), "aria-pressed", kind == choice.kind());
    }
    boxes.forEach((id, box) -> box.setChecked(choice.schemes().contains(id)));
    Dom.select("study-levels").setValue("" + choice.levels());
    Dom.select("study-against").setValue(choice.wantsExact() ? "exact" : "finest");
    Dom.setFlag(Dom.byId("study-against"), "disabled", !scenario.hasExact());
    if (!Dom.hasFocus(Dom.byId("study-cells"))) {
      Dom.input("study-cells").setValue(lab.view(StudyChoice.CELLS_KEY));
    }
    Dom.setText(
        Dom.byId("study-cells-label"),
        lab.wording().text(choice.refinesStep() ? "study.cells" : "study.firstCells"));
    Dom.show(Dom.byId("study-options"), choice.table() == 0);
    Dom.show(Dom.byId("study-exception"), choice.table() == 3);
    Dom.show(Dom.byId("study-paper"), choice.table() > 0);
    Dom.setText(
        Dom.byId("study-story"), lab.wording().text("study.story." + EnumWords.of(choice.kind())));
    Dom.say(
        Dom.byId("study-mistake"), mistakes.isEmpty() ? "" : lab.wording().text(mistakes.get(0)));
    return choice;
  }

  private void offer(List<NamedMethod> methods) {
    if (methods.equals(offered)) {
      return;
    }
    offered = methods;
    boxes.clear();
    boxes.put(StudyChoice.CURRENT, Dom.input("study-scheme-current"));
    Dom.all(Dom.byId("study-schemes"), ".method").forEach(HTMLElement::delete);
    for (NamedMethod solver : methods) {
      HTMLElement label = Dom.append(Dom.byId("study-schemes"), "label", "check method", "");
      HTMLInputElement box = (HTMLInputElement) Dom.append(label, "input", "", "");
      box.setAttribute("type", "checkbox");
      box.setAttribute("id", "study-scheme-" + solver.id());
      Dom.append(label, "span", "", solver.name());
      boxes.put(solver.id(), box);
    }
  }

  private void bind(String id, String key) {
    Dom.on(Dom.byId(id), "change", event -> lab.setView(key, Dom.value(Dom.byId(id)).trim()));
  }

  private void tick() {
    List<String> ticked = new ArrayList<>();
    for (Map.Entry<String, HTMLInputElement> box : boxes.entrySet()) {
      if (box.getValue().isChecked()) {
        ticked.add(box.getKey());
      }
    }
    lab.setView(StudyChoice.SCHEMES_KEY, String.join(",", ticked));
    // With none ticked the study falls back on the simulation's own method.
    show();
  }
}
