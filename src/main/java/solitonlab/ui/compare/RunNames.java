package solitonlab.ui.compare;

import java.util.ArrayList;
import java.util.List;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.study.Variant;
import solitonlab.text.Strings;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.SliderNames;

/** Names compared runs by what sets them apart, unless the link key "view.legend" names them. */
final class RunNames {
  private final Lab lab;
  private final List<String> methods = new ArrayList<>();

  RunNames(Lab lab, String ownMethod) {
    this.lab = lab;
    methods.add(ownMethod);
  }

  /** The method, or the changes if an earlier run has that method. */
  String next(int place, Variant variant, String method) {
    List<String> changes = new ArrayList<>();
    variant.changes().forEach((key, value) -> changes.add(inWords(key) + " = " + value));
    if (!methods.contains(method)) {
      methods.add(method);
      return given(place, method);
    }
    return given(place, changes.isEmpty() ? method : Strings.excerpt(String.join(", ", changes)));
  }

  /** The method of the run on screen matters only beside another one. */
  String own() {
    return given(0, methods.size() > 1 ? methods.get(0) : lab.wording().text("compare.own"));
  }

  private String inWords(String key) {
    String prefix = Scenario.parameterKey("");
    return key.startsWith(prefix) ? SliderNames.of(lab, key.substring(prefix.length())) : key;
  }

  private String given(int place, String otherwise) {
    List<String> names = Strings.split(lab.view(ViewKey.LEGEND.key()), ';');
    String name = place < names.size() ? names.get(place).trim() : "";
    return name.isEmpty()
        ? otherwise
        : lab.wording().texts().has("legend." + name)
            ? lab.wording().text("legend." + name)
            : Strings.excerpt(name);
  }
}
