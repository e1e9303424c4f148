package solitonlab.ui.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Parameter;
import solitonlab.text.InputException;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** A row for each of the scenario's parameters. A row lives as long as its parameter. */
final class ParameterList {
  private final Lab lab;
  private final HTMLElement list;
  private final Map<String, ParameterRow> rows = new LinkedHashMap<>();

  ParameterList(Lab lab, String listId) {
    list = Dom.byId(listId);
    this.lab = lab;
  }

  void show(Map<String, InputException> mistakes) {
    List<String> names = lab.scenario().parameters();
    if (!names.equals(new ArrayList<>(rows.keySet()))) {
      Map<String, ParameterRow> earlier = new HashMap<>(rows);
      rows.clear();
      Dom.clear(list);
      for (String name : names) {
        ParameterRow kept = earlier.get(name);
        ParameterRow row =
            kept == null
                ? new ParameterRow(
                    lab, name, list.getId().equals("parameters") ? "slide-" : "strip-")
                : kept;
        rows.put(name, row);
        Dom.translate(row.element(), lab.wording().texts());
        list.appendChild(row.element());
      }
    }
    Map<String, Parameter> sound = new HashMap<>();
    for (Parameter parameter : Parameter.all(lab.scenario())) {
      sound.put(parameter.name(), parameter);
    }
    for (Map.Entry<String, ParameterRow> row : rows.entrySet()) {
      row.getValue()
          .show(sound.get(row.getKey()), mistakes.get(Scenario.parameterKey(row.getKey())));
    }
  }

  /** A label is no part of the problem, and so changes without a new run. */
  void relabel() {
    rows.values().forEach(ParameterRow::relabel);
  }
}
