package solitonlab.ui.tank.coast;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.grid.Profile;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Water;
import solitonlab.model.read.FormulaProfile;
import solitonlab.model.read.Mistakes;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Quantity;
import solitonlab.scenario.read.Parameter;
import solitonlab.scenario.read.Setup;
import solitonlab.tank.setup.Defence;
import solitonlab.text.Numbers;
import solitonlab.text.Texts;
import solitonlab.ui.gesture.Rounding;
import solitonlab.ui.plot.Ticks;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.water.Design;
import solitonlab.ui.widgets.Figures;

/** A scenario as a coast: the line that water must not pass, its round, and what has been built. */
final class Coast implements Design {
  /** In coins for each m² of the picture that a sketch has added or dug. */
  private static final double EARTHWORK = 20;

  private static final int PLACES = 1000;

  private final Scenario scenario;
  private final Problem problem;
  private final ViewSettings view;
  private final DefenceTerms terms;
  private double cost = Double.NaN;

  private Coast(Scenario scenario, Problem problem, ViewSettings view) {
    this.scenario = scenario;
    this.problem = problem;
    this.view = view;
    terms = new DefenceTerms(scenario);
  }

  /** Null unless the scenario is a tank with the keys view.behind and view.round. */
  static @Nullable Coast of(Scenario scenario, @Nullable Problem problem) {
    if (problem == null
        || Water.in(problem.model()) == null
        || !scenario.has(ViewKey.ROUND.key())) {
      return null;
    }
    ViewSettings view = new ViewSettings(scenario);
    return view.number(ViewKey.ROUND, 0, 0) > 0
            && Double.isFinite(view.number(ViewKey.BEHIND, 0, Double.NaN))
        ? new Coast(scenario, problem, view)
        : null;
  }

  /** For each metre of coast: the water that lies beyond the view's line. NaN without a line. */
  static double litres(Problem problem, ViewSettings view, Frame frame) {
    double line = view.number(ViewKey.BEHIND, 0, Double.NaN);
    Water water = Water.in(problem.model());
    return water == null || Double.isNaN(line)
        ? Double.NaN
        : Math.max(0, 1000 * water.volumeBeyond(frame, line));
  }

  @Override
  public Scenario scenario() {
    return scenario;
  }

  DefenceTerms terms() {
    return terms;
  }

  @Override
  public double score(List<Frame> frames) {
    return litres(problem, view, frames.get(0));
  }

  @Override
  public String status(Texts texts, double score) {
    String coins = Numbers.fixed(cost(), 0);
    if (Double.isNaN(score)) {
      return texts.get("coast.storm", coins);
    }
    String litres = Figures.litres(score);
    return litres.equals("0") ? texts.get("coast.dry", coins) : texts.get("coast.flooded", litres);
  }

  @Override
  public List<String> listed(Texts texts, double score) {
    List<String> parts = new ArrayList<>();
    terms.list().forEach(built -> parts.add(texts.get("coast." + built.kind().word())));
    if (isSketched() || parts.isEmpty()) {
      parts.add(texts.get(isSketched() ? "coast.sketch" : "coast.nothing"));
    }
    return List.of(String.join(" + ", parts), Numbers.fixed(cost(), 0), Figures.litres(score));
  }

  @Override
  public List<Observation> rows(double score) {
    return List.of(
        Observation.blank(true)
            .with(Quantity.OVERTOPPED, Numbers.parse(Figures.litres(score)))
            .with(Quantity.COST, cost())
            .with(Quantity.HEIGHT, storm())
            .with(Quantity.LEVEL, level()));
  }

  @Override
  public double start() {
    return problem.start();
  }

  @Override
  public double end() {
    return Math.min(problem.end(), problem.start() + view.number(ViewKey.ROUND, 0, 0));
  }

  /** The value of its slider "storm"; NaN without one. */
  double storm() {
    for (Parameter parameter : Parameter.all(scenario)) {
      if (parameter.name().equals("storm")) {
        return parameter.value();
      }
    }
    return Double.NaN;
  }

  double level() {
    return water(problem).level();
  }

  /**
   * The nearest place at which a defence lies clear of the paddle, with its middle before the line.
   */
  double site(Defence kind, double wanted) {
    Interval range = problem.domain().x().range();
    double last = view.number(ViewKey.BEHIND, 0, 0) - Math.min(kind.reach(), range.length() / 50);
    double step = Ticks.roundStep(range.length() / 200);
    return Rounding.snapped(
        Math.max(range.from() + kind.reach() + range.length() / 20, Math.min(last, wanted)), step);
  }

  /**
   * Where a kind is usually built, or seawards of there if a wall, a dike or another of its kind is
   * in the way.
   */
  double usualSite(Defence kind) {
    Interval range = problem.domain().x().range();
    double place =
        site(
            kind,
            range.from() + kind.usualShare() * (view.number(ViewKey.BEHIND, 0, 0) - range.from()));
    List<DefenceTerms.Built> fromLand = new ArrayList<>(terms.list());
    fromLand.sort((a, b) -> Double.compare(b.place(), a.place()));
    for (DefenceTerms.Built built : fromLand) {
      double apart = Math.max(built.kind().reach() + kind.reach(), range.length() / 20);
      boolean rivals = built.kind() == kind || (built.kind().isBarrier() && kind.isBarrier());
      place =
          rivals && Math.abs(built.place() - place) < apart
              ? site(kind, built.place() - apart)
              : place;
    }
    return place;
  }

  /** The defences' prices, and the earth by which the rest of the bed differs from view.ground. */
  double cost() {
    if (Double.isNaN(cost)) {
      cost = terms.price() + Math.floor(EARTHWORK * Mistakes.orElse(0.0, this::earthMoved) + 0.5);
    }
    return cost;
  }

  boolean isSketched() {
    return cost() > terms.price();
  }

  private double earthMoved() {
    String formula = view.text(ViewKey.GROUND);
    if (formula.isEmpty()) {
      return 0;
    }
    Profile ground =
        new FormulaProfile(FormulaParser.parse(formula, Setup.lenientReader(scenario).waveScope()));
    Interval range = problem.domain().x().range();
    double sum = 0;
    for (double x : range.evenPlaces(PLACES)) {
      double gap = water(problem).bed().at(x, 0, start()) - ground.at(x, 0, start());
      for (DefenceTerms.Built built : terms.list()) {
        gap -= built.kind() == Defence.MARSH ? 0 : built.kind().at(x - built.place());
      }
      sum += Double.isFinite(gap) ? Math.abs(gap) * range.length() / PLACES : 0;
    }
    return sum;
  }

  private static Water water(Problem problem) {
    return Objects.requireNonNull(Water.in(problem.model()));
  }
}
