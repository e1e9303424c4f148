package solitonlab.ui.basin.harbour;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.BasinModel;
import solitonlab.basin.read.BasinKeys;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Units;
import solitonlab.model.read.Constants;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Quantity;
import solitonlab.text.EnumWords;
import solitonlab.text.Numbers;
import solitonlab.text.Texts;
import solitonlab.ui.gesture.Rounding;
import solitonlab.ui.plot.EverydayUnit;
import solitonlab.ui.plot.Ticks;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.water.Design;
import solitonlab.water.WaterKeys;

/**
 * A scenario as a harbour: its boats, its rules, and the breakwaters that have been built. Lengths
 * and heights are judged as they are shown, rounded.
 */
final class Harbour implements Design {
  /** The first rule that a design breaks. */
  enum Foul {
    NONE,
    /** Something but walls has been built, or the bed has been changed. */
    OTHER,
    LONG,
    NARROW
  }

  /** As a share of the basin's shorter side. A thicker wall counts as several side by side. */
  private static final double THICKEST = 0.05;

  /** The depth that a boat needs, as a share of the deepest water. */
  private static final double DRAFT = 0.25;

  /** Manning's n of a stony bed. A rougher one would be a defence. */
  private static final double ROUGHEST = 0.05;

  private static final List<ViewKey> RULES =
      List.of(
          ViewKey.BOATS,
          ViewKey.ROUND,
          ViewKey.LENGTH,
          ViewKey.ENTRANCE,
          ViewKey.CALM,
          ViewKey.GROUND);

  private final Scenario scenario;
  private final Problem problem;
  private final ViewSettings view;
  private final BasinModel model;
  private final Basin basin;
  private final double span;
  private double entrance = Double.NaN;

  private Harbour(Scenario scenario, Problem problem, ViewSettings view) {
    this.scenario = scenario;
    this.problem = problem;
    this.view = view;
    model = BasinModel.of(problem);
    basin = model.basin();
    span = Math.min(basin.sideX().length(), basin.sideY().length());
  }

  /** Null unless it is a basin with boats, a paddle and a round. */
  static @Nullable Harbour of(Scenario scenario, @Nullable Problem problem) {
    if (problem == null || !scenario.has(ViewKey.BOATS.key())) {
      return null;
    }
    ViewSettings view = new ViewSettings(scenario);
    return isOne(problem, view) ? new Harbour(scenario, problem, view) : null;
  }

  static boolean isOne(Problem problem, ViewSettings view) {
    return !MooredBoat.all(problem, view).isEmpty()
        && view.number(ViewKey.ROUND, 0, 0) > 0
        && BasinModel.of(problem).basin().paddle() != null;
  }

  /** Whether it has the same water and the same rules. */
  boolean isThatOf(Scenario other) {
    ViewSettings others = new ViewSettings(other);
    boolean same = scenario.solved().equals(other.solved());
    for (ViewKey rule : RULES) {
      same &= view.text(rule).equals(others.text(rule));
    }
    return same;
  }

  @Override
  public Scenario scenario() {
    return scenario;
  }

  @Override
  public double start() {
    return problem.start();
  }

  @Override
  public double end() {
    return Math.min(problem.end(), start() + view.number(ViewKey.ROUND, 0, 0));
  }

  double allowed() {
    return view.number(ViewKey.LENGTH, 0, span);
  }

  double leastEntrance() {
    return view.number(ViewKey.ENTRANCE, 0, span / 10);
  }

  /**
   * The greatest height that wins. It is a share of the swell's, so a weaker paddle gains nothing.
   */
  double goal() {
    return roundedHeight(view.number(ViewKey.CALM, 0, 0.25) * swell());
  }

  /**
   * The length of all walls together, whichever way round their length and thickness are written.
   */
  double length() {
    double sum = 0;
    for (Piece wall : basin.solid().pieces()) {
      if (wall.kind() == PieceKind.WALL) {
        double longer = Math.max(lengthInBasin(wall), wall.get("thickness"));
        double area = lengthInBasin(wall) * wall.get("thickness");
        sum += Math.max(longer, area / (THICKEST * span));
      }
    }
    return roundedLength(sum);
  }

  /** An end that juts out of the picture is not seen, and so is not charged for. */
  private double lengthInBasin(Piece wall) {
    double half = wall.get("length") / 2;
    boolean slender = wall.get("thickness") <= THICKEST * span;
    return slender && wall.course().length() > 0
        ? wall.course().nearest(half) - wall.course().nearest(-half)
        : 2 * half;
  }

  /**
   * A new breakwater's length: a third of what is allowed or what is left, but enough to pick up.
   */
  double nextLength() {
    return Math.max(span / 10, Math.min(allowed() / 3, allowed() - length()));
  }

  double entrance() {
    if (Double.isNaN(entrance)) {
      Fairway fairway = new Fairway(basin, DRAFT * model.survey().depth());
      entrance = roundedLength(fairway.width(MooredBoat.all(problem, view)));
    }
    return entrance;
  }

  boolean isTooLong() {
    return length() > allowed();
  }

  boolean isTooNarrow() {
    return entrance() < leastEntrance();
  }

  Foul foul() {
    if (!hasOnlyWalls()) {
      return Foul.OTHER;
    }
    return isTooLong() ? Foul.LONG : isTooNarrow() ? Foul.NARROW : Foul.NONE;
  }

  /**
   * A frame holds the heights of one period. Breaking waves vary, so three periods are averaged.
   */
  @Override
  public List<Double> scoredTimes() {
    double period = Math.min(model.survey().period(), (end() - start()) / 3);
    return List.of(end() - 2 * period, end() - period, end());
  }

  /** The waves' height at the boat that is worst off. */
  @Override
  public double score(List<Frame> frames) {
    double worst = 0;
    for (MooredBoat boat : MooredBoat.all(problem, view)) {
      worst = Math.max(worst, height(boat, frames));
    }
    return worst;
  }

  double height(MooredBoat boat, List<Frame> frames) {
    double sum = 0;
    for (Frame frame : frames) {
      sum += boat.waveHeight(problem, frame);
    }
    return roundedHeight(sum / frames.size());
  }

  boolean isWonBy(double score) {
    return foul() == Foul.NONE && score <= goal();
  }

  @Override
  public String status(Texts texts, double score) {
    if (foul() != Foul.NONE) {
      return texts.get("harbour.foul." + EnumWords.of(foul()));
    }
    return Double.isNaN(score)
        ? texts.get("harbour.swell", heightText(goal()))
        : texts.get(
            isWonBy(score) ? "harbour.calm" : "harbour.rough",
            heightText(score),
            heightText(goal()));
  }

  @Override
  public List<String> listed(Texts texts, double score) {
    String verdict = foul() != Foul.NONE ? EnumWords.of(foul()) : isWonBy(score) ? "calm" : "rough";
    return List.of(texts.get("harbour.try." + verdict), metres(length()), heightText(score));
  }

  @Override
  public List<Observation> rows(double score) {
    return foul() != Foul.NONE
        ? List.of()
        : List.of(
            Observation.blank(true)
                .with(Quantity.HEIGHT, score)
                .with(Quantity.PERIOD, model.survey().period())
                .with(Quantity.BREAKWATER, length())
                .with(Quantity.ENTRANCE, entrance()));
  }

  static String metres(double length) {
    return Units.after(Numbers.significant(length, 6), "m");
  }

  String heightText(double height) {
    return EverydayUnit.of(goal(), "m").toResolution(height, heightStep());
  }

  private boolean hasOnlyWalls() {
    String ground = view.text(ViewKey.GROUND);
    boolean plain = ground.isEmpty() || ground.equals(scenario.get(BasinKeys.BOTTOM).trim());
    for (Piece piece : basin.solid().pieces()) {
      plain &= piece.kind() == PieceKind.WALL;
    }
    return plain
        && !basin.solid().hasRest()
        && basin.pressure().isZero()
        && Constants.numberOrNaN(scenario.get(WaterKeys.FRICTION)) <= ROUGHEST;
  }

  private double swell() {
    return 2 * model.survey().paddle().amplitude();
  }

  private double heightStep() {
    return Ticks.roundStep(Math.max(swell(), 1e-6) / 150);
  }

  private double roundedHeight(double height) {
    return Rounding.snapped(height, heightStep());
  }

  private double roundedLength(double length) {
    return Rounding.snapped(length, Ticks.roundStep(span / 150));
  }
}
