package solitonlab.ui.accuracy;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.model.Warning;
import solitonlab.scenario.study.Remedies;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** The warnings of the frames shown so far, each with a button for its remedy. */
final class WarningList {
  private final Lab lab;
  private final HTMLElement list;
  private final Runnable beforeRemedy;
  private List<Warning> shown = List.of();
  private String language = "";

  /** A remedy removes its own button, so something must first take the focus from it. */
  WarningList(Lab lab, String id, Runnable beforeRemedy) {
    this.lab = lab;
    this.beforeRemedy = beforeRemedy;
    list = Dom.byId(id);
  }

  void show(AccuracyWatch watch) {
    List<Warning> warnings =
        watch.warnings(Math.max(lab.playback().reached(), lab.playback().time()));
    if (!warnings.equals(shown) || !language.equals(lab.wording().language())) {
      shown = warnings;
      language = lab.wording().language();
      Dom.clear(list);
      warnings.forEach(this::add);
    }
  }

  private void add(Warning warning) {
    HTMLElement item = Dom.append(list, "div", "doubt", "");
    Dom.append(item, "p", "", lab.wording().text(warning.message()));
    if (!warning.remedy().isEmpty()) {
      Dom.onClick(
          Dom.append(
              item,
              "button",
              "",
              lab.wording().text(Remedies.label(warning, lab.wording().texts()))),
          () -> {
            beforeRemedy.run();
            lab.edit(Remedies.apply(lab.scenario(), warning.remedy()));
          });
    }
  }
}
