package solitonlab.ui.compare;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.analysis.measure.Errors;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.NamedMethod;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.study.Variant;
import solitonlab.text.InputException;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.model.Rivals;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.state.Lab;
import solitonlab.ui.widgets.Figures;
import solitonlab.ui.widgets.Throttle;
import solitonlab.ui.widgets.Widgets;

/** The side panel's section for choosing runs to compare, with their steps and time. */
final class ComparePanel {
  private final Lab lab;
  private final Comparison comparison;
  private final HTMLElement section = Dom.byId("compare-section");
  private final List<VariantRow> rows = new ArrayList<>();
  private boolean comparing;

  /** The generation of the comparison that the table has rows for. */
  private int tabled;

  private ComparePanel(Lab lab, Comparison comparison) {
    this.lab = lab;
    this.comparison = comparison;
    for (int index = 0; index < Variant.MOST; index++) {
      rows.add(new VariantRow(lab, index));
    }
  }

  static void install(Lab lab, Comparison comparison) {
    ComparePanel panel = new ComparePanel(lab, comparison);
    Throttle results = new Throttle(panel::showResults);
    lab.onScenario(panel::showChoices);
    lab.onFrame(results::request);
    comparison.onChange(results::request);
    Dom.on(panel.section, "toggle", event -> results.request());
    Dom.onClick("compare-add", panel::add);
    Dom.onClick("compare-stop", comparison::toggleStopped);
    Dom.on(
        Dom.byId("compare-log"),
        "change",
        event -> {
          lab.setView(CompareView.SCALE_KEY, Dom.input("compare-log").isChecked() ? "log" : "");
          lab.setView(ViewKey.TAB.key(), CompareView.TAB);
        });
  }

  private void showChoices() {
    List<Variant> variants = Variant.all(lab.scenario());
    for (int index = 0; index < rows.size(); index++) {
      rows.get(index).show(index < variants.size() ? variants.get(index) : null);
    }
    Dom.show(Dom.byId("compare-add"), variants.size() < Variant.MOST);
    Dom.show(Dom.byId("compare-results"), !variants.isEmpty());
    Dom.show(Dom.byId("compare-intro"), variants.isEmpty());
    Dom.input("compare-log").setChecked(lab.view(CompareView.SCALE_KEY).equals("log"));
    showResults();
    if (!comparing && !variants.isEmpty()) {
      Dom.setFlag(section, "open", true);
      showResults();
      Dom.byId("settings").setScrollTop(section.getOffsetTop());
    }
    comparing = !variants.isEmpty();
  }

  private void showResults() {
    if (!section.hasAttribute("open")) {
      return;
    }
    HTMLElement body = Dom.byId("compare-table");
    if (tabled != comparison.generation()) {
      tabled = comparison.generation();
      Dom.clear(body);
    }
    ComparedRun own = comparison.own();
    if (own != null) {
      showResult(body, own, "own");
    }
    List<ComparedRun> rivals = comparison.rivals();
    for (int index = 0; index < rows.size(); index++) {
      InputException mistake = index < rivals.size() ? rivals.get(index).mistake() : null;
      rows.get(index).complain(mistake == null ? "" : Widgets.explain(lab, mistake));
      if (index < rivals.size()) {
        showResult(body, rivals.get(index), "rival-" + index);
      }
    }
    Dom.show(Dom.byId("compare-busy"), comparison.isUnfinished());
    Widgets.progress("compare-progress", comparison.progress());
    Dom.setText(
        Dom.byId("compare-stop"),
        lab.wording().text(comparison.isStopped() ? "study.resume" : "study.stop"));
  }

  private void showResult(HTMLElement body, ComparedRun rival, String look) {
    List<Frame> pair = comparison.pair(rival, lab.playback().time());
    Problem problem = lab.problem();
    String gap =
        pair.isEmpty() || problem == null
            ? Figures.NONE
            : Figures.share(Errors.between(problem, pair.get(1), pair.get(0)));
    boolean begun = rival.steps() > 0;
    List<String> texts =
        List.of(
            rival.name(),
            begun ? Figures.count(rival.steps()) : Figures.NONE,
            begun ? Figures.seconds(rival.seconds()) : Figures.NONE,
            gap);
    HTMLElement cell = body.querySelector("." + look);
    if (cell == null) {
      Widgets.row(body, texts).setClassName("swatch " + look);
      return;
    }
    for (String text : texts) {
      Dom.setText(cell, text);
      cell = (HTMLElement) cell.getNextSibling();
    }
  }

  /** Adds the first method that is not there yet and can solve the problem. */
  private void add() {
    Scenario scenario = lab.scenario();
    List<Variant> variants = Variant.all(scenario);
    Discretization settings = lab.discretization();
    List<Variant> fresh = new ArrayList<>();
    Rivals rivals = ModelViews.of(scenario).rivals(scenario);
    for (NamedMethod solver : rivals.suggested()) {
      Variant variant = Variant.using(solver, scenario);
      if (!variants.contains(variant) && (settings == null || !solver.equals(settings.method()))) {
        fresh.add(variant);
      }
    }
    variants.add(fresh.isEmpty() ? rivals.custom() : fresh.get(0));
    lab.edit(Variant.write(scenario, variants).with(ViewKey.TAB.key(), CompareView.TAB));
    rows.get(variants.size() - 1).focus();
  }
}
