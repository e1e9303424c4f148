package solitonlab.ui.kdv;

import java.util.ArrayList;
import java.util.List;
import solitonlab.grid.Axis;
import solitonlab.kdv.imex.Stage;
import solitonlab.kdv.imex.StepAnatomy;
import solitonlab.model.FieldSpec;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.text.Message;
import solitonlab.text.Texts;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.plot.HeightField;
import solitonlab.ui.plot.LineChart;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Series;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.widgets.Figures;

/** One field of one stage, as curves. */
record StageChart(
    Stage stage,
    StepAnatomy.Prediction prediction,
    int field,
    FieldSpec spec,
    Frame frame,
    Texts texts) {
  /**
   * The choices of view.parts. The predictions differ too little to see, so "changes" subtracts the
   * stage's start from them, and "gaps" the high-order one.
   */
  static final List<String> PARTS = List.of("changes", "gaps", "values");

  private static final int PLACES = 1000;

  Message limiterReport() {
    if (prediction == StepAnatomy.Prediction.LOW_ORDER) {
      return Message.of("step.euler");
    }
    if (prediction == StepAnatomy.Prediction.HIGH_ORDER) {
      return Message.of("step.noLimiter");
    }
    int count = stage.limitedNodes(field).size();
    double largest = Vectors.distance(stage.limited()[field], stage.highOrder()[field]);
    return count == 0
        ? Message.of("step.idle")
        : Message.of(
            "step.acted",
            Figures.count(count),
            Figures.count(frame.grid().size()),
            Decimals.significant(largest, 2));
  }

  LineChart picture(String parts, ViewSettings view) {
    Interval shown = view.shown(ViewKey.X, frame.grid().x().side().range());
    double shift = view.speed() * frame.time();
    double[] zero = new double[frame.grid().size()];
    double[] limited = stage.limited()[field];
    double[] base =
        parts.equals("values")
            ? zero
            : parts.equals("gaps") ? stage.highOrder()[field] : stage.start()[field];
    List<Series> series = new ArrayList<>();
    Tracer tracer =
        (id, values, less, color, style) -> {
          double[] gaps = new double[values.length];
          Vectors.combine(gaps, 1, values, -1, less);
          double[] samples =
              frame
                  .grid()
                  .x()
                  .curve(gaps)
                  .sample(shown.from() + shift, shown.length() / (PLACES - 1), PLACES);
          series.add(
              new Series(texts.get(id), HeightField.places(shown, PLACES), samples, color, style));
        };
    tracer.add("step.low", stage.lowOrder()[field], base, 1, Series.Style.LINE);
    if (prediction != StepAnatomy.Prediction.LOW_ORDER) {
      tracer.add("step.high", stage.highOrder()[field], base, 0, Series.Style.LINE);
      tracer.add("step.limited", limited, base, Series.INK, Series.Style.DASHED);
    }
    if (!parts.equals("gaps")) {
      tracer.add(
          "step.dispersive",
          stage.result()[field],
          parts.equals("values") ? zero : limited,
          2,
          Series.Style.LINE);
    }
    List<Integer> nodes = stage.limitedNodes(field);
    Scale upward =
        LineChart.fitted("", false, texts.get("step.axis." + parts, spec.symbol()), false, series)
            .y();
    if (!nodes.isEmpty()) {
      series.add(marks(nodes, base, shift));
    }
    return new LineChart(Scale.linear("x", shown), upward, series);
  }

  private Series marks(List<Integer> nodes, double[] base, double shift) {
    Axis axis = frame.grid().x();
    double[] places = new double[nodes.size()];
    double[] values = new double[nodes.size()];
    for (int i = 0; i < places.length; i++) {
      int node = nodes.get(i);
      places[i] = axis.side().wrap(axis.node(node) - shift);
      values[i] = stage.limited()[field][node] - base[node];
    }
    return new Series(texts.get("step.marks"), places, values, 3, Series.Style.POINTS);
  }

  /** Adds the curve of some values less some others. */
  private interface Tracer {
    void add(String nameId, double[] values, double[] less, int color, Series.Style style);
  }
}
