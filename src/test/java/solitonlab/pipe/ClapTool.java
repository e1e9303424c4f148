package solitonlab.pipe;

import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.HandleSet;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.WaveTool;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.stage.Pane;
import solitonlab.ui.state.Lab;

/** A tap adds a pulse of that pressure to the formula of the start. */
record ClapTool(Lab lab) implements WaveTool {
  @Override
  public String name() {
    return "clap";
  }

  @Override
  public String hintId(Scene scene) {
    return "view.hint.add";
  }

  @Override
  public HandleSet handles() {
    return null;
  }

  @Override
  public String cursor(Pane.Showing showing, Point point) {
    return "copy";
  }

  @Override
  public Drag press(Pane.Showing showing, Point point) {
    return new Drag() {
      @Override
      public void tap() {
        String pulse =
            showing.axes().valueY(point.y())
                + "exp(-2(x-"
                + showing.axes().valueX(point.x())
                + ")^2)";
        lab.edit(lab.scenario().with("p0", lab.scenario().get("p0") + "+" + pulse));
      }
    };
  }
}
