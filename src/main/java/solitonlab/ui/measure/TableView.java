package solitonlab.ui.measure;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Quantity;
import solitonlab.scenario.exporting.FileNames;
import solitonlab.scenario.exporting.TextTable;
import solitonlab.text.EnumWords;
import solitonlab.text.Strings;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.lesson.WorkView;
import solitonlab.ui.model.ReadOuts;
import solitonlab.ui.plot.Series;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.share.Downloads;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.stage.PlotCanvas;
import solitonlab.ui.state.Lab;
import solitonlab.ui.store.Notebook;

/** The student's table and its chart. The link key "view.chart" says what is plotted. */
final class TableView {
  private final Lab lab;
  private final PlotArea plots;
  private final Notebook notebook;
  private final PlotCanvas canvas = new PlotCanvas(Dom.byId("measure-plot"));
  private final HTMLElement across = Dom.byId("measure-across");
  private final HTMLElement upward = Dom.byId("measure-upward");
  private List<Object> shown = List.of();

  TableView(Lab lab, PlotArea plots, Notebook notebook) {
    this.lab = lab;
    this.plots = plots;
    this.notebook = notebook;
    notebook.onChange(lab::redraw);
    canvas.onResize(
        () -> {
          shown = List.of();
          lab.redraw();
        });
    Dom.on(
        Dom.byId("measure-axes"),
        "change",
        event -> lab.setView(ViewKey.CHART.key(), Dom.value(across) + ":" + Dom.value(upward)));
    Dom.onClick("measure-csv", this::save);
    Dom.onSecondClick(
        Dom.byId("measure-clear"),
        lab.wording()::texts,
        () -> {
          focusTools();
          notebook.removeRows(0, notebook.table().size());
        });
  }

  void show() {
    List<Observation> rows = notebook.table();
    List<Object> wanted =
        List.of(
            rows,
            lab.view(ViewKey.CHART.key()),
            lab.view(ViewKey.THEORY.key()),
            lab.frame() == null,
            lab.wording().language(),
            plots.theme());
    if (wanted.equals(shown)) {
      return;
    }
    shown = wanted;
    Dom.toggleClass(
        Dom.byId("measure-results"), "is-charted", !lab.view(ViewKey.CHART.key()).isEmpty());
    Dom.show(Dom.byId("measure-empty"), rows.isEmpty());
    Dom.show(Dom.byId("measure-results"), !rows.isEmpty());
    if (!rows.isEmpty()) {

      List<Quantity> usual = TableChart.usualColumns(rows.get(0));
      TableChart chart =
          new TableChart(
              rows, offer(across, 0, usual.get(0), rows), offer(upward, 1, usual.get(1), rows));
      showRows(chart);
      Dom.setText(Dom.byId("measure-fit"), chart.formula(lab.wording().texts()));
      canvas.show(chart.picture(lab.wording().texts(), theory(chart)), plots.theme());
    }
  }

  private List<Series> theory(TableChart chart) {
    Scene scene = lab.problem() == null ? null : plots.measuredScene();
    return scene != null
            && scene.view().isOn(ViewKey.THEORY)
            && ModelViews.of(lab.scenario()) instanceof ReadOuts own
        ? own.theory(scene, chart.rows(), chart.across(), chart.upward())
        : List.of();
  }

  /**
   * The plotted columns come first, so that a narrow screen shows them, and then the measured ones.
   */
  private void showRows(TableChart chart) {
    List<Observation> rows = chart.rows();
    Set<Quantity> columns = new LinkedHashSet<>(List.of(chart.across(), chart.upward()));
    if (columns.contains(Quantity.AMPLITUDE_SQUARED)) {
      columns.add(Quantity.AMPLITUDE);
    }
    for (Quantity column : Quantity.values()) {
      for (Observation row : rows) {
        if (row.measured().containsKey(column)) {
          columns.add(column);
        }
      }
    }
    HTMLElement table = Dom.byId("measure-table");
    Dom.clear(table);
    List<HTMLElement> lines =
        WorkView.writeTable(table, rows, new ArrayList<>(columns), lab.wording().texts());
    Dom.append(lines.get(0), "td", "", "");
    for (int i = 0; i < rows.size(); i++) {
      int index = i;
      HTMLElement remove =
          Dom.append(Dom.append(lines.get(i + 1), "td", "", ""), "button", "icon close", "");
      Dom.setLabel(remove, lab.wording().text("measure.remove", "" + (i + 1)));
      Dom.onClick(remove, () -> remove(index));
    }
  }

  private void remove(int index) {
    if (notebook.table().size() == 1) {
      focusTools();
    } else {
      Dom.byId("measure-rows").focus();
    }
    notebook.removeRows(index, index + 1);
  }

  /** The stopwatch keeps the focus where "Crest" is not offered. */
  private static void focusTools() {
    Dom.byId("measure-watch").focus();
    Dom.byId("measure-crest").focus();
  }

  /**
   * Fills an axis's list of columns, and returns the one to plot: that which the link names, the
   * usual one, or else the first for x and the last for y.
   */
  private Quantity offer(HTMLElement select, int axis, Quantity usual, List<Observation> rows) {
    List<Quantity> columns = Observation.columns(rows);
    List<String> named = Strings.split(lab.view(ViewKey.CHART.key()), ':');
    Quantity chosen = columns.contains(usual) ? usual : columns.get(axis * (columns.size() - 1));
    Dom.clear(select);
    for (Quantity column : columns) {
      Dom.append(select, "option", "", lab.wording().text(column.titleId()))
          .setAttribute("value", EnumWords.of(column));
      chosen =
          axis < named.size() && named.get(axis).equals(EnumWords.of(column)) ? column : chosen;
    }
    Dom.setValue(select, EnumWords.of(chosen));
    return chosen;
  }

  void save() {
    TextTable table = new TextTable(Observation.header());
    notebook.table().forEach(row -> table.add(row.cells()));
    Downloads.saveTable(
        FileNames.of(lab.wording().text("measure.table"), ".csv"),
        table,
        Dom.input("measure-commas").isChecked());
  }
}
