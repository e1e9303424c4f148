package solitonlab.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.numerics.Interval;
import solitonlab.scenario.study.StudyReport;
import solitonlab.scenario.study.StudyReport.Block;
import solitonlab.scenario.study.StudyReport.Row;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.plot.LineChart;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Series;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.stage.PlotCanvas;
import solitonlab.ui.state.Lab;

/** Log-log plots of a study's errors, against size and against time. */
final class StudyCharts {
  /** The theme has this many colours; further methods are drawn in ink, then dashed. */
  private static final int COLORS = 5;

  /** A browser's clock is too coarse for less. */
  private static final double LEAST_SECONDS = 1e-4;

  private final Lab lab;
  private final PlotArea plots;
  private final HTMLElement element = Dom.byId("study-size-plot");
  private final PlotCanvas bySize = new PlotCanvas(element);
  private final PlotCanvas byTime = new PlotCanvas(Dom.byId("study-time-plot"));
  private @Nullable StudyReport report;
  private String painted = "";

  StudyCharts(Lab lab, PlotArea plots) {
    this.lab = lab;
    this.plots = plots;
  }

  void show(StudyReport next) {
    report = next;
    painted = "";
    paint();
  }

  /** Does nothing unless the report, the room or the colours have changed. */
  void paint() {
    Theme theme = plots.theme();
    String looks = element.getClientWidth() + " " + theme.dark() + " " + theme.scale();
    StudyReport shown = report;
    if (shown == null || looks.equals(painted)) {
      return;
    }
    painted = looks;
    bySize.show(againstSize(shown), theme);
    byTime.show(
        chart(shown, "study.axisSeconds", row -> Math.max(LEAST_SECONDS, row.seconds()), false),
        theme);
  }

  /** The errors against the unknowns, or against the steps. */
  Picture againstSize(StudyReport shown) {
    boolean steps = shown.refinesStep();
    return chart(
        shown,
        steps ? "study.steps" : "study.axisDofs",
        row -> steps ? row.steps() : row.dofs(),
        true);
  }

  /** The guides are dashed: the published errors, or else the expected slopes. */
  private Picture chart(
      StudyReport shown, String titleId, ToDoubleFunction<Row> across, boolean guides) {
    boolean published = guides && shown.hasPublished();
    List<Series> series = new ArrayList<>();
    for (int index = 0; index < shown.blocks().size(); index++) {
      Block block = shown.blocks().get(index);
      int count = block.rows().size();
      double[] places = new double[count];
      double[] errors = new double[count];
      double[] theirs = new double[count];
      for (int i = 0; i < count; i++) {
        Row row = block.rows().get(i);
        errors[i] = row.error() > 0 ? row.error() : Double.NaN;
        places[i] = published || row.error() > 0 ? across.applyAsDouble(row) : Double.NaN;
        theirs[i] = row.published();
      }
      int color = index == COLORS ? Series.INK : index > COLORS ? index - COLORS - 1 : index;
      if (published) {
        series.add(new Series("", places, theirs, color, Series.Style.DASHED));
      } else if (guides && !Double.isNaN(block.expectedRate())) {
        // With several methods, the tables' captions name the slopes.
        String name =
            shown.blocks().size() > 1
                ? ""
                : lab.wording()
                    .text(Message.of("study.slope", Numbers.shortest(block.expectedRate())));
        series.add(
            new Series(name, places, shown.expectedErrors(block), color, Series.Style.DASHED));
      }
      series.add(
          new Series(
              shown.name(block),
              places,
              errors,
              color,
              index > COLORS ? Series.Style.DASHED : Series.Style.LINE_AND_POINTS));
    }
    LineChart chart =
        LineChart.fitted(
            lab.wording().text(titleId), true, lab.wording().text("study.error"), true, series);
    // A legend of several rows reaches into the plot, which then leaves it room.
    Interval errors = chart.y().range();
    double headroom =
        Math.pow(errors.to() / errors.from(), 0.14 * Math.floor((shown.blocks().size() - 1) / 2.0));
    return new LineChart(
        chart.x(),
        Scale.log(chart.y().title(), new Interval(errors.from(), errors.to() * headroom)),
        series);
  }
}
