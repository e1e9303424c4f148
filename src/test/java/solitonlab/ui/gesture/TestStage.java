package solitonlab.ui.gesture;

import java.util.List;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.SvgPainter;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.Scenes;
import solitonlab.ui.scene.WaveRange;
import solitonlab.ui.stage.Pane;
import solitonlab.ui.state.Lab;

/** A lab's wave plot with its view's tools, for tests to touch at values of the axes. */
public final class TestStage {

  private final ModelView view;
  private final WaveRange range = new WaveRange();
  private final Scenes scenes;
  private final Plot plot;
  private final List<WaveTool> tools;
  private Pane.Showing showing;

  public TestStage(Lab lab) {

    view = ModelViews.of(lab.scenario());
    scenes = new Scenes(lab, scenario -> view.depiction());
    plot = view.wave(range, List.of());
    tools =
        view.tools(
            new Workbench(lab, new Zoom(lab), new DragEdit(lab, range), text -> {}, () -> true));
  }

  public Scene scene() {
    return scenes.current(TimeBudget.unlimited());
  }

  /** The picture now, as SVG. */
  public String paint() {
    Scene scene = scene();
    range.follow(scene, List.of(), Double.MAX_VALUE);
    return SvgPainter.document(
        (painter, theme, box) ->
            showing =
                new Pane.Showing(
                    plot, scene, plot.paint(painter, theme, box, scene), painter, theme, box),
        new Theme(false, 1),
        new Box(0, 0, 800, 300),
        "",
        raster -> "");
  }

  /** On the picture that was last painted. */
  public Point at(double x, double y) {
    return new Point(showing.axes().pixelX(x), showing.axes().pixelY(y));
  }

  public Drag press(String toolName, double x, double y) {
    paint();
    return tools.stream()
        .filter(tool -> tool.name().equals(toolName))
        .findFirst()
        .orElseThrow()
        .press(showing, at(x, y));
  }

  public void tap(String toolName, double x, double y) {
    Drag drag = press(toolName, x, y);
    drag.tap();
    drag.end();
  }
}
