package solitonlab.ui.tank.importing;

import java.util.Set;
import solitonlab.model.Problem;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.BedCorners;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.edit.SinePaddle;
import solitonlab.scenario.edit.SolitonTerms;
import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.scenario.importing.Points;
import solitonlab.scenario.read.Setup;
import solitonlab.tank.read.TankKeys;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.ui.model.TableMeaning.Applied;
import solitonlab.ui.plot.Ticks;

/** Lays an imported bed, and changes the waves and the end time only where they no longer suit. */
final class NewBed {
  /** A tank whose length or depth changes by more than this factor is another tank. */
  private static final double OTHER_SCALE = 2;

  /**
   * In depths: a taller wave would break at once. A wave that is moved gets at most half of this.
   */
  private static final double TALLEST = 0.8;

  /** The height of a new wave: a share of the depth, but in an ocean that of a great tsunami. */
  private static final double NEW_SHARE = 0.1;

  private static final double NEW_METRES = 2;

  /** A new wave starts this share of the way from the deep end. */
  private static final double LAUNCH = 0.25;

  /** The lengths of a run that suit, in crossings of the tank, and the one that is set. */
  private static final Interval CROSSINGS = new Interval(0.5, 10);

  private static final double NEW_CROSSINGS = 1.5;

  private final Reach old;
  private final Reach reach;
  private final boolean rescaled;

  private NewBed(Scenario before, Scenario bare) {
    old = new Reach(before);
    reach = new Reach(bare);
    rescaled = differ(old.length(), reach.length()) || differ(old.deepest(), reach.deepest());
  }

  /** The second scenario is the first, on the domain that the bed is to have. */
  static Applied laid(Scenario before, Scenario onDomain, Points bed) {
    Scenario bare =
        Edits.set(onDomain, TankKeys.BOTTOM.key(), BedCorners.through(bed.x(), bed.u()));
    NewBed change = new NewBed(before, bare);
    if (change.reach.length() == 0) {
      return new Applied(bare, Message.of("import.done.bed"));
    }
    Scenario started = change.withPaddle(change.withVisibleWave(change.withSolitonsAfloat(bare)));
    Scenario timed = change.withEndTime(started);
    String report;
    if (bare.has(TankKeys.PADDLE.key()) && !started.has(TankKeys.PADDLE.key())) {
      report = "import.done.bedNoPaddle";
    } else if (!started.equals(bare)) {
      report = timed.equals(started) ? "import.done.bedWave" : "import.done.bedWaveTime";
    } else {
      report = timed.equals(started) ? "import.done.bed" : "import.done.bedTime";
    }
    return new Applied(timed, Message.of(report));
  }

  /** A plain sine follows the tank's scale. A paddle that the water cannot take is removed. */
  private Scenario withPaddle(Scenario scenario) {
    String key = TankKeys.PADDLE.key();
    double depth = reach.depthAt(reach.problem().domain().x().from());
    Scenario edited = scenario;
    if (rescaled && depth > 0 && SinePaddle.read(scenario.get(key)) != null) {
      SinePaddle sine =
          new SinePaddle(newHeight(depth) / 2, Numbers.rounded(reach.crossingTime() / 4, 2));
      edited = Edits.set(scenario, key, sine.formula());
    }
    InputException mistake = Setup.mistakes(edited).get(key);
    boolean stranded =
        mistake != null
            && Set.of("tank.paddleDry", "tank.paddleTall").contains(mistake.reason().id());
    return stranded ? Edits.set(edited, key, "") : edited;
  }

  /** Moves each solitary wave that is on land, outside the tank or in too little water. */
  private Scenario withSolitonsAfloat(Scenario scenario) {
    Scenario edited = scenario;
    int moved = 0;
    for (int i = 0; i < SolitonTerms.of(scenario).list().size(); i++) {
      Term wave = SolitonTerms.of(edited).list().get(i);
      boolean inside = reach.problem().domain().x().inside(wave.x()) == wave.x();
      if (!inside || !(wave.height() <= TALLEST * reach.depthAt(wave.x()))) {
        double x = place(LAUNCH * (1 + moved++ % 4 / 2.0));
        double height = Math.min(wave.height(), Numbers.rounded(TALLEST / 2 * reach.depthAt(x), 2));
        edited = SolitonTerms.of(edited).replace(i, new Term(height, x, 0));
        if (SolitonTerms.of(edited).isLeftward(i) != reach.shoalsLeftward()) {
          edited = SolitonTerms.of(edited).turn(i);
        }
      }
    }
    return edited;
  }

  /** A long hump, bound for the shallows, takes the place of a wave that could not be seen. */
  private Scenario withVisibleWave(Scenario scenario) {
    Set<String> mistaken = Setup.mistakes(scenario).keySet();
    boolean stranded =
        mistaken.contains(TankKeys.ETA0.key()) || mistaken.contains(TankKeys.VEL0.key());
    boolean hadWave = Interval.spanning(old.waveHeights()).to() > 0;
    if (!hadWave || (!stranded && isVisible(new Reach(scenario).waveHeights()))) {
      return scenario;
    }
    double x = place(LAUNCH);
    String hump =
        Numbers.shortest(newHeight(reach.depthAt(x)))
            + "exp(-((x"
            + (x < 0 ? "+" : "-")
            + Numbers.shortest(Math.abs(x))
            + ")/"
            + Numbers.significant(reach.length() / 12, 2)
            + ")^2)";
    return Edits.initial(scenario, hump)
        .with(TankKeys.VEL0, reach.shoalsLeftward() ? "left" : "right");
  }

  /** Whether the wave is in the water and, in another tank, neither a speck nor all of the sea. */
  private boolean isVisible(double[] heights) {
    double crest = Interval.spanning(heights).to();
    int wide = 0;
    for (double height : heights) {
      wide += height > crest / 2 ? 1 : 0;
    }
    boolean buried = crest < Interval.spanning(old.waveHeights()).to() / 100;
    boolean fits =
        wide > heights.length / 200
            && wide < 0.8 * heights.length
            && crest <= TALLEST * reach.deepest();
    return rescaled ? fits : !buried;
  }

  /** A paddle's own formula or record sets the time, and not the tank. */
  private Scenario withEndTime(Scenario scenario) {
    Problem problem = reach.problem();
    double crossings = (problem.end() - problem.start()) / reach.crossingTime();
    String paddle = scenario.get(TankKeys.PADDLE);
    boolean suits =
        !differ(old.crossingTime(), reach.crossingTime())
            || (crossings >= CROSSINGS.from() && crossings <= CROSSINGS.to())
            || Double.isInfinite(problem.end())
            || (crossings > 1 && !paddle.isEmpty() && SinePaddle.read(paddle) == null);
    double end = problem.start() + Numbers.rounded(NEW_CROSSINGS * reach.crossingTime(), 2);
    return suits ? scenario : Reach.lasting(scenario, problem.start(), end);
  }

  /** To a hundredth of the water's length, or better. */
  private double place(double share) {
    double step = Ticks.roundStep(reach.length() / 200);
    return Numbers.rounded(step * Elementary.round(reach.fromDeepEnd(share) / step), 12);
  }

  private static double newHeight(double depth) {
    return Numbers.rounded(Math.min(NEW_METRES, NEW_SHARE * depth), 1);
  }

  private static boolean differ(double one, double other) {
    return Math.max(one, other) > OTHER_SCALE * Math.min(one, other);
  }
}
