package solitonlab.ui.share;

import java.util.ArrayList;
import java.util.List;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.importing.ImportedProfile;
import solitonlab.scenario.importing.PointLayout;
import solitonlab.scenario.importing.Points;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.model.TableMeaning;
import solitonlab.ui.plot.LineChart;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Series;
import solitonlab.ui.scene.Depiction;
import solitonlab.ui.state.Lab;

/** A table as the shape of a wave: to start from, or to draw over the computed one. */
record WaveMeaning(Lab lab) implements TableMeaning {
  private static final int CURVE_PLACES = 600;
  private static final int MOST_DOTS = 120;

  @Override
  public String name() {
    return "wave";
  }

  @Override
  public boolean isPossible(ImportedProfile table) {
    return !table.hasCliff();
  }

  @Override
  public boolean isLikely(ImportedProfile table) {
    return true;
  }

  @Override
  public void begin(ImportedProfile table) {}

  @Override
  public List<PointLayout> layouts(List<PointLayout> choices) {
    return choices;
  }

  @Override
  public Sketch sketch(ImportedProfile table, PointLayout layout) {
    List<Message> notes = new ArrayList<>(table.notes());
    notes.addAll(layout.notes());
    List<Series> series = new ArrayList<>();
    try {
      Points curve = layout.curve(CURVE_PLACES);
      series.add(new Series("", curve.x(), curve.u(), 0, Series.Style.WAVE));
    } catch (InputException refusal) {
      notes.add(refusal.reason());
    }
    Points dots = layout.points().thinned(MOST_DOTS);
    series.add(new Series("", dots.x(), dots.u(), MeasuredPoints.COLOR, Series.Style.POINTS));
    String title = lab.scenario().fields().get(0).title();
    Picture picture =
        LineChart.fitted(lab.wording().text("import.axis"), false, title, false, series);
    List<Use> uses = new ArrayList<>(List.of(new Use("wave", () -> asWave(table, layout))));
    if (!ModelViews.of(lab.scenario()).depiction().has(Depiction.Trait.MAP)) {
      uses.add(
          new Use(
              "points",
              () ->
                  new Applied(layout.asOverlay(lab.scenario()), Message.of("import.done.points"))));
    }
    return new Sketch("import.summary", layout.points(), notes, picture, uses, null);
  }

  private Applied asWave(ImportedProfile table, PointLayout layout) {
    Scenario scenario = lab.scenario();
    return new Applied(
        layout.asWave(scenario, scenario.fields().size() > 1 ? table.v() : null),
        Message.of("import.done.wave"));
  }
}
