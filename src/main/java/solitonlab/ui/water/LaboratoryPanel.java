package solitonlab.ui.water;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.model.Problem;
import solitonlab.scenario.catalog.Measurement;
import solitonlab.scenario.catalog.Measurements;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.stage.Tab;
import solitonlab.ui.state.Lab;

/** The tab with an experiment's published figures, each beside that of the run on screen. */
public final class LaboratoryPanel {
  private final Lab lab;
  private @Nullable Measurement measurement;

  private LaboratoryPanel(Lab lab) {
    this.lab = lab;
  }

  public static void install(Lab lab, PlotArea plots) {
    LaboratoryPanel panel = new LaboratoryPanel(lab);
    HTMLElement root = Dom.byId("laboratory-panel");
    plots.addTab(
        Tab.panel("laboratory", "laboratory.tab", root).when(problem -> panel.measurement != null));
    lab.onSetUp(panel::show);
    lab.wording().onChange(panel::show);
    lab.onHistory(
        () -> {
          if (lab.history().isComplete()) {
            panel.show();
          }
        });
  }

  private void show() {
    measurement = Measurements.of(lab.scenario());
    Measurement shown = measurement;
    if (shown == null) {
      return;
    }
    Dom.clear(Dom.byId("laboratory-head"));
    HTMLElement head = Dom.append(Dom.byId("laboratory-head"), "tr", "", "");
    HTMLElement key = Dom.append(head, "th", "", lab.wording().text("laboratory.measured"));
    key.setAttribute("scope", "col");
    Dom.append(key, "span", "computed", lab.wording().text("laboratory.computed"));
    shown
        .columns()
        .forEach(
            column ->
                Dom.append(head, "th", "", lab.wording().text(column))
                    .setAttribute("scope", "col"));
    Dom.clear(Dom.byId("laboratory-rows"));
    Problem problem = lab.problem();
    boolean finished = lab.history().isComplete() && lab.mistake() == null && !lab.isChanged();
    for (Measurement.Row row : shown.rows()) {
      double[] computed =
          finished && problem != null ? row.meter().measure(problem, lab.history().frames()) : null;
      addRow(row, computed);
    }
    String pending = finished ? "" : lab.wording().text("laboratory.pending") + " ";
    Dom.setText(Dom.byId("laboratory-credit"), pending + lab.wording().text(shown.creditId()));
  }

  /** Each cell has the published figure, then the run's. */
  private void addRow(Measurement.Row row, double @Nullable [] computed) {
    HTMLElement line = Dom.append(Dom.byId("laboratory-rows"), "tr", "", "");
    Dom.append(line, "th", "", lab.wording().text(row.labelId())).setAttribute("scope", "row");
    for (int i = 0; i < row.published().length; i++) {
      HTMLElement cell =
          Dom.append(line, "td", "", Numbers.fixed(row.published()[i], row.decimals()));
      Dom.append(
          cell,
          "span",
          "computed",
          computed == null ? "…" : Numbers.fixed(computed[i], row.decimals()));
    }
  }
}
