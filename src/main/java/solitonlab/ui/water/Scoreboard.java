package solitonlab.ui.water;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.read.Parameter;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.SliderNames;
import solitonlab.ui.widgets.SliderStrip;
import solitonlab.ui.widgets.Widgets;

/**
 * Shows a game's round and the earlier tries, and sends the waves again when that is due. The page
 * has one board, which each game fills while it is on show.
 */
public final class Scoreboard {
  /**
   * How long to wait before the waves are sent again, in milliseconds: after an edit or a score.
   */
  private static final int SETTLING = 900;

  private static final int SHOWING = 8000;
  private static final int ROWS = 5;

  private final Lab lab;
  private final Rounds<?> rounds;
  private final Delay afterEdit = new Delay(SETTLING, this::restartEdited);
  private final Delay afterScore = new Delay(SHOWING, this::repeat);
  private boolean pressed;
  private List<Object> shown = List.of();

  public Scoreboard(Lab lab, Rounds<?> rounds) {
    this.lab = lab;
    this.rounds = rounds;
  }

  /** Follows the lab. The page has the given CSS class while it shows this game. */
  public void listen(String pageClass) {
    SliderStrip.keep(lab, Dom.byId("coast"), () -> true);
    Dom.onClick("send-storm", this::sendStorm);
    Dom.intercept("pointerdown", event -> pressed = true);
    Dom.intercept("pointerup", event -> release());
    Dom.intercept("pointercancel", event -> release());
    lab.onRun(afterScore::cancel);
    lab.onSetUp(
        () -> {
          if (rounds.design() != null) {
            afterEdit.restart();
          }
        });
    lab.onScenario(
        () -> {
          // While a formula is half typed, the game stays.
          if (lab.problem() != null) {
            Dom.toggleClass(Dom.root(), pageClass, rounds.design() != null);
          }
        });
    lab.onFrame(this::show);
  }

  /** Each release puts off the next round, so that play after a score is not cut short. */
  private void release() {
    pressed = false;
    if (rounds.scored() != null) {
      afterScore.restart();
    }
  }

  private void sendStorm() {
    if (rounds.design() != null) {
      lab.restart();
      lab.playback().playOn();
    }
  }

  /** The water answers an edit at once. When the hand has let go, the new design gets its round. */
  private void restartEdited() {
    if (pressed) {
      afterEdit.restart();
    } else if (rounds.design() != null && rounds.isEdited()) {
      lab.restart();
    }
  }

  private void repeat() {
    boolean playsByItself = lab.playback().isLooping() && lab.playback().isPlaying();
    if (rounds.design() != null && playsByItself && !pressed) {
      lab.restart();
    }
  }

  private void show() {
    Design design = rounds.design();
    if (design == null) {
      return;
    }
    Rounds.Phase phase = rounds.follow(design);
    double share = (lab.playback().time() - design.start()) / (design.end() - design.start());
    Widgets.progress("round-progress", phase == Rounds.Phase.EDITED ? 0 : share);

    List<Object> wanted = List.of(phase, design, rounds.tries().size(), lab.wording().language());
    if (wanted.equals(shown)) {
      return;
    }
    shown = wanted;
    Rounds.Try scored = rounds.scored();
    Dom.setText(
        Dom.byId("round-status"),
        scored != null && scored.stirred()
            ? lab.wording().text("coast.void")
            : design.status(lab.wording().texts(), scored == null ? Double.NaN : scored.score()));

    if (scored != null) {
      afterScore.restart();
    }
    showTries(design);
  }

  private void showTries(Design present) {
    HTMLElement body = Dom.byId("try-rows");
    List<Rounds.Try> tries = rounds.tries();
    Dom.clear(body);
    Dom.show(Dom.byId("tries"), !tries.isEmpty());
    for (Rounds.Try one : tries.subList(0, Math.min(ROWS, tries.size()))) {
      List<String> cells = new ArrayList<>(one.design().listed(lab.wording().texts(), one.score()));
      String stirred = one.stirred() ? "; " + lab.wording().text("coast.stirred") : "";
      cells.set(0, cells.get(0) + sliders(one.design(), present) + stirred);
      Widgets.row(body, cells);
    }
  }

  /** Lists the sliders that had another value in an earlier try, with that value. */
  private String sliders(Design tried, Design present) {
    StringBuilder name = new StringBuilder();
    for (Parameter parameter : Parameter.all(tried.scenario())) {
      if (!tried.scenario().get(parameter.key()).equals(present.scenario().get(parameter.key()))) {
        name.append("; ")
            .append(SliderNames.of(lab, parameter.name()))
            .append(' ')
            .append(Numbers.significant(parameter.value(), 3));
      }
    }
    return name.toString();
  }
}
