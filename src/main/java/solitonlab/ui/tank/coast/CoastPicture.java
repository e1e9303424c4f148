package solitonlab.ui.tank.coast;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import solitonlab.grid.Profile;
import solitonlab.model.Water;
import solitonlab.tank.setup.Defence;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Callout;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.water.Rounds;
import solitonlab.ui.widgets.Figures;

/** Colours the defences, and marks the line with the litres that lie behind it. */
record CoastPicture(Rounds<Coast> rounds) implements Overlay {
  private static final int SAMPLES = 60;
  private static final int OUTLINE = 0x99202830;

  @Override
  public void paint(Painter painter, Theme theme, Axes axes, Scene scene) {
    Water water = Water.in(scene.problem().model());
    if (water == null) {
      return;
    }
    Coast coast = rounds.design();
    Profile bed = water.bed();
    DoubleUnaryOperator top = x -> bed.at(x, 0, scene.frame().time());
    List<DefenceTerms.Built> all = coast == null ? List.of() : coast.terms().list();
    // Each lies on those that were built before it.
    for (int i = all.size() - 1; i >= 0; i--) {
      DefenceTerms.Built built = all.get(i);
      DoubleUnaryOperator upper = top;
      if (built.kind() == Defence.MARSH) {
        paintReeds(painter, theme, axes, scene, built, upper);
      } else {
        top = x -> upper.applyAsDouble(x) - built.kind().at(x - built.place());
        Path body =
            trace(trace(new Path(), axes, scene, built, upper, 1), axes, scene, built, top, -1);
        painter.fill(body, color(built.kind()));
        painter.stroke(body, theme.pen(OUTLINE, 1));
      }
    }
    paintCount(painter, theme, axes, scene, bed);
  }

  private static int color(Defence kind) {
    return switch (kind) {
      case SEAWALL -> 0xff8d97a3;
      case DIKE -> 0xff62ad45;
      case REEF -> 0xffe9776b;
      case MARSH -> 0xff2f8a3d;
      case SAND -> 0xffffe9a3;
    };
  }

  private static Path trace(
      Path path,
      Axes axes,
      Scene scene,
      DefenceTerms.Built built,
      DoubleUnaryOperator height,
      int direction) {
    for (int i = 0; i <= SAMPLES; i++) {
      double x = built.place() + direction * built.kind().reach() * (2.0 * i / SAMPLES - 1);
      path.to(axes.pixelX(scene.drawnAt(x)), axes.pixelY(height.applyAsDouble(x)));
    }
    return path;
  }

  private static void paintReeds(
      Painter painter,
      Theme theme,
      Axes axes,
      Scene scene,
      DefenceTerms.Built marsh,
      DoubleUnaryOperator bed) {
    Path reeds = new Path();
    for (int i = 0; i <= SAMPLES; i++) {
      double x = marsh.place() + marsh.kind().reach() * (2.0 * i / SAMPLES - 1);
      double across = axes.pixelX(scene.drawnAt(x));
      double root = axes.pixelY(bed.applyAsDouble(x));
      double length = (1.2 + 0.4 * Math.sin(2.4 * i)) * theme.em();
      reeds.segment(across, root, across + 0.25 * length * Math.sin(1.7 * i), root - length);
    }
    painter.stroke(reeds, theme.pen(color(Defence.MARSH), 1.6));
  }

  /** In the upper half of a box, at places that the golden ratio scatters. */
  private static void paintConfetti(Painter painter, Theme theme, Box sky) {
    List<Defence> kinds = List.of(Defence.values());
    for (int i = 0; i < SAMPLES; i++) {
      double x = sky.left() + sky.width() * (0.618 * i % 1);
      double y = sky.top() + sky.height() / 2 * (i + 0.5) / SAMPLES;
      painter.fill(
          Path.circle(x, y, (2 + i % 3) * theme.scale()), color(kinds.get(i % kinds.size())));
    }
  }

  /**
   * The litres are written in the ground, where they hide no wave. They stop when the round ends.
   */
  private void paintCount(Painter painter, Theme theme, Axes axes, Scene scene, Profile bed) {
    Rounds.Try scored = rounds.scored();
    boolean over = scored != null && scene.frame().time() >= scored.design().end();
    double litres =
        scored != null && over
            ? scored.score()
            : Coast.litres(scene.problem(), scene.view(), scene.frame());
    if (Double.isNaN(litres)) {
      return;
    }
    double line = scene.view().number(ViewKey.BEHIND, 0, 0);
    double x = axes.pixelX(scene.drawnAt(line));
    Box area = axes.area();
    double ground = axes.pixelY(bed.at(line, 0, scene.frame().time()));
    painter.stroke(Path.line(x, ground, x, area.bottom()), theme.pen(OUTLINE, 1).withDashes());
    Theme large =
        new Theme(
            theme.dark(),
            theme.scale() * Math.max(1, Math.min(1.5, area.width() / (40 * theme.em()))));
    String count = Figures.litres(litres);
    String text = scene.text(over && count.equals("0") ? "coast.won" : "coast.litres", count);
    if (over && count.equals("0")) {
      paintConfetti(painter, theme, new Box(x, area.top(), area.right() - x, ground - area.top()));
    }
    Callout.at(
        painter, large, text, (x + area.right()) / 2, (ground + area.bottom()) / 2, area.grown(-3));
  }
}
