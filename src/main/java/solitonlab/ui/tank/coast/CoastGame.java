package solitonlab.ui.tank.coast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.activity.Observation;
import solitonlab.tank.setup.Defence;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.PointerInput;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.stage.Pane;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;
import solitonlab.ui.water.Rounds;
import solitonlab.ui.water.Scoreboard;

/** What the tank's view has of a coast: a tool, a score, and their place on the page. */
public final class CoastGame {
  private final Lab lab;
  private final Rounds<Coast> rounds;
  private @Nullable DefenceTool tool;

  public CoastGame(Lab lab) {
    this.lab = lab;
    rounds = new Rounds<>(lab, Coast::of);
  }

  public static boolean hasRounds(Scene scene) {
    return !scene.view().text(ViewKey.ROUND).isEmpty();
  }

  public boolean isIn(Lab other) {
    return lab.equals(other);
  }

  /** Makes the tool, which the defences' buttons use from now on. */
  public DefenceTool newTool(Workbench bench) {
    tool = new DefenceTool(bench, rounds);
    return tool;
  }

  /** As a row of the student's table; none before this set-up's round has ended. */
  public List<Observation> score() {
    return rounds.score();
  }

  public void install(PlotArea plots) {
    plots.addOverlay(new CoastPicture(rounds));
    new Scoreboard(lab, rounds).listen("has-coast");
    Pane picture = plots.wavePane();
    for (Defence kind : Defence.values()) {
      HTMLElement button = Dom.byId("build-" + kind.word());
      Dom.setText(Dom.find(button, ".price"), "" + kind.price());
      PointerInput.dragFrom(
          button, picture, () -> tool == null ? new Drag() {} : tool.bring(kind, picture));
    }
  }
}
