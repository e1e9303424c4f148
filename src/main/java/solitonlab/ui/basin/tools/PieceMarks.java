package solitonlab.ui.basin.tools;

import solitonlab.ui.gesture.Point;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Colors;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;

/** Outlines what the hand is over, and draws the knobs of what it has picked. */
record PieceMarks(Painter painter, Theme theme, Axes axes) {
  /** Water is neither light nor dark, so these are the same in both themes. */
  private static final int LIGHT = 0xffffffff;

  private static final int DARK = 0xff16202e;

  void outline(Movable thing, double opacity) {
    Point centre = thing.place().on(axes);
    Path path = new Path();
    if (thing instanceof MovablePiece piece) {
      for (Place place : piece.outline()) {
        Point point = place.on(axes);
        path.to(point.x(), point.y());
      }
    } else {
      path.add(Path.circle(centre.x(), centre.y(), 1.1 * theme.em()));
    }
    painter.clipped(axes.area(), () -> stroke(path, opacity));
  }

  /** A square resizes, and a disc on a stalk turns. */
  void knob(Knob knob) {
    Point at = knob.on(axes);
    double size = 0.5 * theme.em();
    Path shape = Path.rounded(new Box(at.x(), at.y(), 0, 0).grown(size), 2);
    if (knob.turns()) {
      Point centre = knob.owner().place().on(axes);
      stroke(Path.line(centre.x(), centre.y(), at.x(), at.y()), 0.8);
      shape = Path.circle(at.x(), at.y(), 1.5 * size);
    }
    painter.fill(shape, LIGHT);
    painter.stroke(shape, theme.pen(DARK, 1.5));
    if (knob.turns()) {
      painter.stroke(turningArrow(at, 0.75 * size), theme.pen(DARK, 1.5));
    }
  }

  private void stroke(Path path, double opacity) {
    painter.stroke(path, theme.pen(Colors.withOpacity(DARK, 0.5 * opacity), 4));
    painter.stroke(path, theme.pen(Colors.withOpacity(LIGHT, opacity), 2));
  }

  /** Three quarters of a circle, with a head at the top. */
  private static Path turningArrow(Point centre, double radius) {
    Path arrow = new Path();
    for (int i = 0; i <= 9; i++) {
      double angle = Math.PI * i / 6;
      arrow.to(centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle));
    }
    double tipX = centre.x() + 0.3 * radius;
    double tipY = centre.y() - radius;
    double barb = 0.5 * radius;
    return arrow.segment(tipX - barb, tipY - barb, tipX, tipY).to(tipX - barb, tipY + barb);
  }
}
