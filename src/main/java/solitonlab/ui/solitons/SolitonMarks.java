package solitonlab.ui.solitons;

import java.util.List;
import solitonlab.grid.Profile;
import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Pen;
import solitonlab.ui.plot.Series;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Depiction;
import solitonlab.ui.scene.Scene;

/** Draws the dots that solitons are dragged by, and the outlines that explain them. */
public record SolitonMarks(Painter painter, Theme theme, SolitonPlacement placement) {
  private static final int SAMPLES = 400;

  public void paintDot(Point point, boolean isLit) {
    if (!placement.axes().area().grown(8).contains(point.x(), point.y())) {
      return;
    }
    double scale = theme.scale();
    int color = theme.series(1);
    if (placement.scene().isMap()) {
      // A ring leaves the soliton's own colours in sight.
      Path ring = Path.circle(point.x(), point.y(), (isLit ? 15 : 11) * scale);
      painter.stroke(ring, theme.pen(Colors.withOpacity(theme.background(), 0.7), 5));
      painter.stroke(ring, theme.pen(color, 2.5));
      return;
    }
    Path halo = Path.circle(point.x(), point.y(), (isLit ? 17 : 12) * scale);
    painter.fill(halo, Colors.withOpacity(color, isLit ? 0.3 : 0.16));
    painter.fill(Path.circle(point.x(), point.y(), 7.5 * scale), theme.background());
    painter.fill(Path.circle(point.x(), point.y(), 6 * scale), color);
  }

  /** An arrowhead beside a dot, for a wave that could go either way. */
  void paintHeading(Point point, boolean leftward) {
    double size = (leftward ? -1 : 1) * theme.scale();
    Path head =
        Path.line(point.x() + 13 * size, point.y() - 5 * size, point.x() + 21 * size, point.y())
            .to(point.x() + 13 * size, point.y() + 5 * size);
    if (placement.axes().area().contains(point.x(), point.y())) {
      painter.fill(head, theme.series(1));
    }
  }

  /** Once the wave has moved on, an outline of its start shows what the dots sit on. */
  void paintStart(List<Term> terms) {
    Scene scene = placement.scene();
    if (!terms.isEmpty() && !scene.isMap() && scene.frame().time() > scene.problem().start()) {
      double[] values = scene.sample(scene.measures().start(), 0, SAMPLES);
      double faint = 0.01 * scene.measures().startRange().shifted(-scene.datum()).magnitude();
      // On water, a level line through the sand would read as a pipe.
      for (int i = 0; i < SAMPLES && scene.depiction().has(Depiction.Trait.STILL_LEVEL); i++) {
        values[i] = Math.abs(values[i] - scene.datum()) > faint ? values[i] : Double.NaN;
      }
      outline(values, theme.pen(Colors.withOpacity(theme.series(1), 0.35), 1));
    }
  }

  /** The soliton that a click would add. */
  void paintGhost(Term term) {
    Scene scene = placement.scene();
    Profile shape = scene.isMap() ? null : Solitons.quickShape(scene.problem(), term);
    if (shape != null) {
      double start = scene.problem().start();
      double[] values = scene.places(SAMPLES);
      for (int i = 0; i < SAMPLES; i++) {
        double value = shape.at(scene.placeAt(values[i], placement.timeOfTap()), 0, start);
        values[i] = value / term.height() > 0.01 ? scene.datum() + value : Double.NaN;
      }
      outline(values, theme.pen(Colors.withOpacity(theme.series(1), 0.8), 1.5).withDashes());
    }
  }

  private void outline(double[] values, Pen pen) {
    Axes axes = placement.axes();
    painter.clipped(
        axes.area(),
        () ->
            painter.stroke(
                axes.path(placement.scene().places(SAMPLES), values).thinned(Series.TOLERANCE),
                pen));
  }
}
