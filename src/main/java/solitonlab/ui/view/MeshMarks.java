package solitonlab.ui.view;

import java.util.List;
import java.util.Objects;
import solitonlab.grid.Axis;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Callout;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Pen;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Scene;

/** Draws the cells' edges and the nodes, where they are far enough apart to be told apart. */
public final class MeshMarks {
  private static final double LEAST_GAP = 3;

  private MeshMarks() {}

  public static void paintOnProfile(Painter painter, Theme theme, Axes axes, Scene scene) {
    Axis axis = scene.frame().grid().x();
    paintEdges(painter, theme, axes, scene);
    double gap = pixels(axis, axes.x(), axes.area().width()) / axis.size();
    if (gap < LEAST_GAP) {
      String note = scene.text("view.mesh.fine", Integer.toString(axis.size()));
      Box area = axes.area();
      Callout.at(painter, theme, note, 0, 0, area.grown(-4));
      return;
    }
    Path nodes = new Path();
    for (int i = 0; i < axis.size(); i++) {
      double x = axes.pixelX(scene.drawnAt(axis.node(i)));
      if (!scene.isMap() && axes.area().contains(x, axes.area().top())) {
        for (int field = 0; field < scene.problem().waveCount(); field++) {
          nodes.to(x, axes.pixelY(scene.frame().fields()[field][i]));
        }
      }
    }
    painter.fill(nodes.dots(Math.min(3 * theme.scale(), 0.4 * gap)), theme.ink());
  }

  public static void paintOnPlane(Painter painter, Theme theme, Axes axes, Scene scene) {
    Axis axis = Objects.requireNonNull(scene.frame().grid().y());
    if (axes.isTilted()) {
      paintTilted(painter, theme, axes, scene.frame().grid().x(), axis);
      return;
    }
    paintEdges(painter, theme, axes, scene);
    for (double edge : edges(axis, axes.y(), axes.area().height())) {
      double y = painter.crisp(axes.pixelY(edge), pen(theme));
      painter.stroke(Path.line(axes.area().left(), y, axes.area().right(), y), pen(theme));
    }
  }

  private static void paintTilted(Painter painter, Theme theme, Axes axes, Axis x, Axis y) {
    for (boolean across : List.of(true, false)) {
      Scale scale = across ? axes.x() : axes.y();
      for (double edge : edges(across ? x : y, scale, scale.range().length() / axes.pixelSize())) {
        if (scale.range().contains(edge)) {
          painter.stroke(across ? axes.upright(edge) : axes.level(edge), pen(theme));
        }
      }
    }
  }

  private static void paintEdges(Painter painter, Theme theme, Axes axes, Scene scene) {
    Box area = axes.area();
    for (double edge : edges(scene.frame().grid().x(), axes.x(), area.width())) {
      double x = painter.crisp(axes.pixelX(scene.drawnAt(edge)), pen(theme));
      if (area.contains(x, area.top())) {
        painter.stroke(Path.line(x, area.top(), x, area.bottom()), pen(theme));
      }
    }
  }

  private static double[] edges(Axis axis, Scale scale, double length) {
    boolean distinct = pixels(axis, scale, length) / axis.cells() >= LEAST_GAP;
    return distinct ? axis.edges() : new double[0];
  }

  /** How long the whole side is on the screen. */
  private static double pixels(Axis axis, Scale scale, double length) {
    return length * axis.side().length() / scale.range().length();
  }

  private static Pen pen(Theme theme) {
    return new Pen(Colors.withOpacity(theme.series(2), 0.4), 1, false);
  }
}
