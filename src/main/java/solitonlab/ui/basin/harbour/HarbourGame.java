package solitonlab.ui.basin.harbour;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Observation;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.model.ReadOuts;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;
import solitonlab.ui.water.Rounds;
import solitonlab.ui.water.Scoreboard;

/** What the basin's view has of a harbour: a button, the rules, and the score. */
public final class HarbourGame {
  private @Nullable Rounds<Harbour> rounds;
  private @Nullable Harbour last;

  /** The consumer adds a wall of the given length, and hands it to the visitor. */
  public void install(Lab lab, PlotArea plots, DoubleConsumer addWall) {
    Rounds<Harbour> played = new Rounds<>(lab, this::read);
    rounds = played;
    plots.addOverlay(new BoatLabels(played));
    new Scoreboard(lab, played).listen("has-harbour");
    Dom.onClick(
        "build-breakwater",
        () -> {
          Harbour harbour = played.design();
          if (harbour != null) {
            addWall.accept(harbour.nextLength());
          }
        });
    lab.onFrame(
        () -> {
          Harbour harbour = played.design();
          if (harbour != null) {
            showRule(lab, "length", harbour.length(), harbour.allowed(), harbour.isTooLong());
            showRule(
                lab,
                "entrance",
                harbour.entrance(),
                harbour.leastEntrance(),
                harbour.isTooNarrow());
          }
        });
  }

  /** Puts the present design's score into the student's table. */
  public ReadOuts.Instrument score() {
    return new ReadOuts.Instrument(
        "harbour",
        scene -> rounds == null ? List.<Observation>of() : rounds.score(),
        scene -> Harbour.isOne(scene.problem(), scene.view()),
        true);
  }

  /** Finding the entrance takes a while, so a zoom or a turn of the picture keeps the harbour. */
  private @Nullable Harbour read(Scenario scenario, @Nullable Problem problem) {
    if (problem == null || last == null || !last.isThatOf(scenario)) {
      last = Harbour.of(scenario, problem);
    }
    return last;
  }

  private static void showRule(Lab lab, String name, double value, double limit, boolean broken) {
    HTMLElement rule = Dom.byId("harbour-" + name);
    Dom.setText(
        rule, lab.wording().text("harbour." + name, Harbour.metres(value), Harbour.metres(limit)));
    Dom.toggleClass(rule, "broken", broken);
  }
}
