package solitonlab.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import solitonlab.model.NamedMethod;
import solitonlab.scenario.Models;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.NamedEquation;
import solitonlab.scenario.study.Variant;
import solitonlab.text.Strings;
import solitonlab.text.Texts;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.SliderNames;

/** Names compared runs by what sets them apart, unless the link key "view.legend" names them. */
final class RunNames {
  private final Lab lab;
  private final Scenario own;
  private final NamedMethod ownMethod;
  private final List<String> methods = new ArrayList<>();

  private boolean equationsDiffer;

  RunNames(Lab lab, NamedMethod ownMethod) {
    this.lab = lab;
    this.ownMethod = ownMethod;
    own = lab.scenario();
    methods.add(ownMethod.id() + ownMethod.degree());
  }

  /** A method in the words of Compare's menu: its text, or the picker's, or else its short name. */
  static String of(Texts texts, NamedMethod method) {
    for (String family : List.of("method.", "equation.")) {
      if (texts.has(family + method.id())) {
        return texts.get(family + method.id());
      }
    }
    return method.name();
  }

  /** Another model as the picker calls it, or a new method, or else the changes. */
  String next(int place, Variant variant, Scenario run, NamedMethod method) {
    Map<String, String> changes = variant.changes();
    List<String> parts = new ArrayList<>();
    changes.remove(Models.KEY);
    if (!run.get(Models.KEY).equals(own.get(Models.KEY))) {
      equationsDiffer = true;
      parts.add(equation(run));
    }
    if (methods.contains(method.id() + method.degree())) {
      List<String> settings = new ArrayList<>();
      changes.forEach((key, value) -> settings.add(inWords(key) + " = " + value));
      parts.add(Strings.excerpt(String.join(", ", settings)));
    } else {
      methods.add(method.id() + method.degree());
      parts.add(of(lab.wording().texts(), method));
    }
    parts.remove("");
    return given(
        place, parts.isEmpty() ? of(lab.wording().texts(), method) : String.join(", ", parts));
  }

  /** The model and the method of the run on screen matter only beside other ones. */
  String own() {
    List<String> parts = new ArrayList<>();
    if (equationsDiffer) {
      parts.add(equation(own));
    }
    if (methods.size() > 1) {
      parts.add(of(lab.wording().texts(), ownMethod));
    }
    return given(0, parts.isEmpty() ? lab.wording().text("compare.own") : String.join(", ", parts));
  }

  private String equation(Scenario run) {
    NamedEquation named = NamedEquation.matching(run);
    if (named == null) {
      return run.get(Models.KEY);
    }
    String brief = "legend.equation." + named.name();
    return lab.wording().text(lab.wording().texts().has(brief) ? brief : named.titleId());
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
