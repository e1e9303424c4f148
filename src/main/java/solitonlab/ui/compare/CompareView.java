package solitonlab.ui.compare;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.scenario.study.Variant;
import solitonlab.text.Numbers;
import solitonlab.ui.plot.LineChart;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Series;
import solitonlab.ui.plot.Ticks;
import solitonlab.ui.scene.FrameBlend;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.stage.Tab;
import solitonlab.ui.state.Lab;

/** The compared runs over the wave, and their differences from it in a tab. */
final class CompareView implements Overlay {
  static final String TAB = "difference";

  /** "log" shows sizes on a logarithmic axis. */
  static final String SCALE_KEY = "view.difference";

  private static final int FIRST_COLOR = 2;
  private static final int PLACES = 900;
  private static final int DOTS = 150;
  private static final double DECADES = 1e-7;

  /**
   * So that runs which agree do not hide each other, and colour is not all that tells them apart.
   */
  private static final List<Series.Style> STYLES =
      List.of(Series.Style.LINE, Series.Style.DASHED, Series.Style.POINTS);

  private final Lab lab;
  private final Comparison comparison;
  private int generation;

  /** The largest difference drawn so far, so that the axis stands still. */
  private double largest;

  private CompareView(Lab lab, Comparison comparison) {
    this.lab = lab;
    this.comparison = comparison;
  }

  static void install(Lab lab, PlotArea plots, Comparison comparison) {
    CompareView view = new CompareView(lab, comparison);
    plots.addOverlay(view);
    plots.addTab(
        Tab.chart(TAB, "compare.difference", view::differences)
            .when(problem -> lab.scenario().has(Variant.KEY)));
  }

  @Override
  public List<Series> series(Scene scene) {
    List<Series> series = new ArrayList<>();
    double time = scene.frame().time();
    for (int i = 0; i < comparison.rivals().size(); i++) {
      ComparedRun rival = comparison.rivals().get(i);
      int count = STYLES.get(i) == Series.Style.POINTS ? DOTS : PLACES;
      if (rival.covers(time)) {
        double[] values =
            scene.outline(FrameBlend.at(rival.frames(), time, scene.depiction()), count);
        series.add(
            new Series(rival.name(), scene.places(count), values, FIRST_COLOR + i, STYLES.get(i)));
      } else if (rival.mistake() == null) {
        series.add(absent(scene, i));
      }
    }
    return series;
  }

  @Override
  public double computeUntil(double time) {
    return comparison.computeUntil(time);
  }

  @Override
  public String waveName(Scene scene) {
    ComparedRun own = comparison.own();
    return own == null ? "" : own.name();
  }

  @Override
  public List<OtherRun> otherRuns() {
    List<OtherRun> runs = new ArrayList<>();
    List<Variant> variants = Variant.all(lab.scenario());
    for (int i = 0; i < Math.min(variants.size(), comparison.rivals().size()); i++) {
      ComparedRun rival = comparison.rivals().get(i);
      runs.add(new OtherRun(rival.name(), variants.get(i).text(), rival.frames(), FIRST_COLOR + i));
    }
    return runs;
  }

  @Override
  public double reach(Scene scene) {
    double highest = Double.NaN;
    for (ComparedRun rival : comparison.rivals()) {
      double top =
          rival.frames().isEmpty()
              ? Double.NaN
              : Interval.spanning(rival.frames().first().fields()[0]).to();
      highest = top > highest || Double.isNaN(highest) ? top : highest;
    }
    return highest;
  }

  private Picture differences(Scene scene) {
    largest = generation == comparison.generation() ? largest : 0;
    generation = comparison.generation();
    boolean logarithmic = lab.view(SCALE_KEY).equals("log");
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < comparison.rivals().size(); i++) {
      ComparedRun rival = comparison.rivals().get(i);
      List<Frame> pair = comparison.latestPair(rival, scene.frame().time());
      if (!pair.isEmpty()) {
        int count = STYLES.get(i) == Series.Style.POINTS ? 2 * DOTS : PLACES;
        double[] gaps = scene.sample(pair.get(1), scene.field(), count);
        Vectors.combine(gaps, 1, gaps, -1, scene.sample(pair.get(0), scene.field(), count));
        for (int place = 0; place < count; place++) {
          largest = Math.abs(gaps[place]) > largest ? Math.abs(gaps[place]) : largest;
          gaps[place] = logarithmic ? Math.max(1e-30, Math.abs(gaps[place])) : gaps[place];
        }
        String name =
            rival.covers(scene.frame().time())
                ? rival.name()
                : scene.text(
                    "compare.earlier", rival.name(), Numbers.significant(pair.get(0).time(), 3));
        series.add(new Series(name, scene.places(count), gaps, FIRST_COLOR + i, STYLES.get(i)));
      } else if (rival.mistake() == null) {
        series.add(absent(scene, i));
      }
    }
    double reach = 1.05 * Ticks.roundStep(largest > 0 ? largest : 1);
    String title =
        scene.timed(scene.text(logarithmic ? "compare.gapSize" : "compare.gap", waveName(scene)));
    Scale upward =
        logarithmic
            ? Scale.log(title, new Interval(DECADES * reach, reach))
            : Scale.linear(title, new Interval(-reach, reach));
    return new LineChart(scene.xScale(), upward, series);
  }

  /** Only a name in the legend, for a run that has not got this far. */
  private Series absent(Scene scene, int index) {
    String name = scene.text("compare.behind", comparison.rivals().get(index).name());
    return new Series(name, new double[0], new double[0], FIRST_COLOR + index, STYLES.get(index));
  }
}
