package solitonlab.ui.scene;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Curve;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.model.FieldSpec;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Units;
import solitonlab.numerics.Interval;
import solitonlab.text.Numbers;
import solitonlab.text.Texts;
import solitonlab.ui.plot.EverydayUnit;
import solitonlab.ui.plot.HeightField;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.state.History;

/**
 * All that a plot needs to draw one moment of a run.
 *
 * @param frame the wave to show; the initial condition itself while the history is empty
 * @param span the times that plots over time cover
 * @param reached the furthest time played
 */
public record Scene(
    Problem problem,
    Frame frame,
    RunMeasures measures,
    Interval span,
    double reached,
    ViewSettings view,
    Texts texts,
    Mode mode,
    TimeBudget budget) {

  /** Where the picture goes. */
  public enum Mode {
    PLAYING,
    PAUSED,
    EXPORT
  }

  /** The same scene, with no limit on the time that a plot may take. */
  public Scene unhurried() {
    return new Scene(
        problem, frame, measures, span, reached, view, texts, mode, TimeBudget.unlimited());
  }

  public Scene at(Frame other) {
    return new Scene(problem, other, measures, span, reached, view, texts, mode, budget);
  }

  public History history() {
    return measures.history();
  }

  public String text(String id, String... arguments) {
    return texts.get(id, arguments);
  }

  public Depiction depiction() {
    return measures.depiction();
  }

  /** The height that the starting wave counts from. */
  public double datum() {
    return depiction().axis().datum(this);
  }

  /** Whether the wave is seen from above. */
  public boolean isMap() {
    return depiction().has(Depiction.Trait.MAP);
  }

  public boolean hasGauges() {
    return depiction().has(Depiction.Trait.GAUGES);
  }

  public List<Probe> probes() {
    return Probe.all(problem, depiction(), view);
  }

  public int field() {
    return view.field(problem);
  }

  public boolean isEndless() {
    return !Double.isFinite(problem.end());
  }

  /** Whether a tap acts on the wave as it is now: the run is endless, or has been touched. */
  public boolean isLive() {
    return isEndless() || !history().changes().isEmpty();
  }

  /** Whether the wave on show no longer follows from the start alone. */
  public boolean isChanged() {
    return Double.isFinite(history().changes().latest(frame.time()));
  }

  /** Null if there is none, or a change has left it behind. */
  public @Nullable Profile exact(int field) {
    return isChanged() ? null : problem.fields().get(field).exact();
  }

  public FieldSpec spec(int field) {
    return problem.spec(field);
  }

  public Units units() {
    return problem.model().units();
  }

  /** The title of an axis that holds the whole wave. */
  public String waveTitle() {
    return Units.title(waveSymbols(), spec(0).unit());
  }

  public String waveSymbols() {
    List<String> symbols = new ArrayList<>();
    for (int field = 0; field < problem.waveCount(); field++) {
      symbols.add(spec(field).symbol());
    }
    return String.join(", ", symbols);
  }

  /** The title of an axis of values. A file has no clock beside it, so there it tells the time. */
  public String timed(String title) {
    String time =
        EverydayUnit.along(span, units().time()).toResolution(frame.time(), span.length() / 200);
    return mode == Mode.EXPORT ? text("view.at", title, time) : title;
  }

  public Interval shownX() {
    return view.shown(ViewKey.X, problem.domain().x().range());
  }

  /** The domain's range of y, or a stand-in around y = 0 in one dimension. */
  public Side sideY() {
    Side side = problem.domain().y();
    return side == null ? Side.periodic(new Interval(-1, 1)) : side;
  }

  public Interval shownY() {
    return view.shown(ViewKey.Y, sideY().range());
  }

  /** Whether a place on a map is in the part that is shown. */
  public boolean shows(double x, double y) {
    return shownX().contains(x) && shownY().contains(y);
  }

  /** The y of the cross-section: as chosen, else the middle of scenery or the highest start. */
  public double sectionY() {
    double usual = hasScenery() ? sideY().from() + sideY().length() / 2 : measures.highestY();
    return sideY().inside(view.number(ViewKey.SECTION, 0, usual));
  }

  /** Whether a map has the cross-section's line. Scenery has it only while a tab is of it. */
  public boolean showsSection() {
    List<String> tabs = List.of("", "section", "spacetime", "difference");
    return isMap() && (!hasScenery() || tabs.contains(view.text(ViewKey.TAB)));
  }

  private boolean hasScenery() {
    return depiction().has(Depiction.Trait.SCENERY);
  }

  private double speed() {
    return hasScenery() ? 0 : view.speed();
  }

  /** In the moving frame, a place x is drawn this much further left. */
  public double shift(double time) {
    return speed() * time;
  }

  /** Where a place is drawn now. */
  public double drawnAt(double x) {
    return problem.domain().x().wrap(x - shift(frame.time()));
  }

  /** The place that is drawn here at this time. */
  public double placeAt(double drawn, double time) {
    return problem.domain().x().wrap(drawn + shift(time));
  }

  public Scale xScale() {
    double speed = speed();
    String term = (speed > 0 ? " − " : " + ") + Numbers.significant(Math.abs(speed), 4) + " t";
    return Scale.everyday(speed == 0 ? "x" : "x" + term, units().length(), shownX());
  }

  public Scale timeScale() {
    return Scale.everyday("t", units().time(), span);
  }

  /** Evenly spaced drawing places, from one end of the shown range to the other. */
  public double[] places(int count) {
    return HeightField.places(shownX(), count);
  }

  /** A field of any run's frame as a curve in x: in two dimensions, its cross-section. */
  public Curve curve(Frame source, int field) {
    return problem.model().readout().plotted(source, field, sectionY());
  }

  /** That curve at the drawing places. */
  public double[] sample(Frame source, int field, int count) {
    Interval shown = shownX();
    double from = placeAt(shown.from(), source.time());
    return curve(source, field).sample(from, shown.length() / (count - 1), count);
  }

  /**
   * The chosen field of the wave as a line at the drawing places. It lies on the bed where that is
   * dry.
   */
  public double[] outline(Frame source, int count) {
    return problem
        .model()
        .readout()
        .curve(source, Math.min(field(), problem.waveCount() - 1), sectionY())
        .values(placesAt(source.time(), count));
  }

  /** The places that are drawn at the drawing places at a time. */
  public double[] placesAt(double time, int count) {
    double[] places = places(count);
    for (int i = 0; i < count; i++) {
      places[i] = placeAt(places[i], time);
    }
    return places;
  }

  /** A place along x, to the precision that a pointer can pick. */
  public String formatPlace(double place) {
    return EverydayUnit.along(shownX(), units().length())
        .toResolution(place, shownX().length() / 300);
  }

  public String formatTime(double time) {
    return EverydayUnit.along(span, units().time()).toResolution(time, span.length() / 300);
  }
}
