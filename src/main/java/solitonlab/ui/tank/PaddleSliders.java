package solitonlab.ui.tank;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLInputElement;
import solitonlab.grid.Side;
import solitonlab.model.Problem;
import solitonlab.model.Units;
import solitonlab.model.Water;
import solitonlab.numerics.Interval;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.edit.SinePaddle;
import solitonlab.scenario.read.Parameter;
import solitonlab.tank.read.TankKeys;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.plot.Ticks;
import solitonlab.ui.state.Lab;
import solitonlab.ui.widgets.SliderStrip;

/** The two sliders of the paddle. */
public final class PaddleSliders {
  /** The sliders' ranges: heights in depths d, and periods in units of √(d/g). */
  private static final double TALLEST = 0.25;

  private static final Interval PERIODS = new Interval(5, 40);
  private static final double USUAL_PERIOD = 14;
  private static final int MOST_BESIDE = 2;

  private final Lab lab;
  private final HTMLInputElement height = Dom.input("paddle-height");
  private final HTMLInputElement period = Dom.input("paddle-period");
  private @Nullable Water water;
  private boolean sliding;
  private SinePaddle paddle = new SinePaddle(0, 1);

  private PaddleSliders(Lab lab) {
    this.lab = lab;
  }

  public static void install(Lab lab) {
    PaddleSliders controls = new PaddleSliders(lab);
    lab.onSetUp(controls::show);
    lab.wording().onChange(controls::show);
    SliderStrip.keep(lab, Dom.byId("paddle"), controls::belongsUnderWave);
    Dom.on(
        controls.height,
        "input",
        event -> controls.slide(Dom.number(controls.height), controls.paddle.period()));
    Dom.on(
        controls.period,
        "input",
        event -> controls.slide(controls.heightOrSome(), Dom.number(controls.period)));
    Dom.on(Dom.byId("paddle"), "change", event -> lab.endGesture());
  }

  private void show() {

    Problem problem = lab.problem();
    water = problem == null ? water : Water.in(problem.model());
    if (problem == null || water == null) {
      return;
    }
    Side side = problem.domain().x();
    double depth = water.level() - water.bed().at(side.from(), 0, problem.start());
    boolean possible = depth > 0 && !side.isPeriodic();
    Dom.show(Dom.byId("paddle"), possible);
    if (possible) {
      showPaddle(water, depth, problem.model().units());
    }
  }

  /** Sliders that are in use stay where they are, since moving the element would end the drag. */
  private boolean belongsUnderWave() {
    return sliding
        ? Dom.byId("sliders").querySelector("#paddle") != null
        : paddle.height() > 0 || Dom.root().getClassList().contains("is-plain");
  }

  /** A plain screen has few sliders, and the scenario's own come first. */
  private boolean suitsPlainScreen(boolean isSine, boolean isAbsent) {
    List<Parameter> sliders = Parameter.all(lab.scenario());
    sliders.removeIf(parameter -> !parameter.isSlider());
    return isSine ? sliders.size() <= MOST_BESIDE : isAbsent && sliders.isEmpty();
  }

  private void showPaddle(Water shown, double depth, Units units) {
    double beat = Math.sqrt(depth / shown.gravity());
    String formula = lab.scenario().get(TankKeys.PADDLE);
    SinePaddle read = SinePaddle.read(formula);
    boolean kept =
        paddle.period() >= PERIODS.from() * beat && paddle.period() <= PERIODS.to() * beat;
    paddle =
        read != null
            ? read
            : new SinePaddle(0, kept ? paddle.period() : Numbers.rounded(USUAL_PERIOD * beat, 2));
    // Sliding leaves the ranges as they are, so a value that was typed beyond them can be had
    // again.
    if (!sliding) {
      Dom.toggleClass(
          Dom.byId("paddle"), "suits-plain", suitsPlainScreen(read != null, formula.isEmpty()));
      set(height, new Interval(0, TALLEST * depth), paddle.height());
      set(
          period,
          new Interval(Math.min(paddle.period(), PERIODS.from() * beat), PERIODS.to() * beat),
          paddle.period());
    } else {
      // Sliding the period may have started the paddle.
      height.setValue(Numbers.shortest(paddle.height()));
    }
    boolean own = read == null && !formula.isEmpty();
    String none = lab.wording().text(own ? "water.paddle.formula" : "water.paddle.off");
    label(
        height,
        paddle.height() == 0
            ? none
            : Units.after(Numbers.significant(paddle.height(), 3), units.length()));
    label(period, own ? none : Units.after(Numbers.significant(paddle.period(), 3), units.time()));
  }

  private static void set(HTMLInputElement slider, Interval range, double value) {
    double step = Ticks.roundStep(range.length() / 100);
    slider.setAttribute(
        "min",
        Numbers.significant(
            range.from() < step ? range.from() : step * Math.floor(range.from() / step), 6));
    slider.setAttribute("max", Numbers.significant(Math.max(value, range.to()), 6));
    slider.setAttribute("step", Numbers.significant(step, 1));
    slider.setValue(Numbers.shortest(value));
  }

  private static void label(HTMLInputElement slider, String text) {
    slider.setAttribute("aria-valuetext", text);
    Dom.setText(Dom.byId(slider.getId() + "-value"), text);
  }

  /** Setting the period of a paddle that stands still starts it. */
  private double heightOrSome() {
    double some = Numbers.parse(height.getAttribute("max")) / 4;
    return paddle.height() > 0 ? paddle.height() : Numbers.rounded(some, 1);
  }

  private void slide(double newHeight, double newPeriod) {
    if (water != null) {
      paddle = new SinePaddle(newHeight, newPeriod);
      sliding = true;
      lab.edit(Edits.set(lab.scenario(), TankKeys.PADDLE.key(), paddle.formula()), "paddle");
      sliding = false;
    }
  }
}
