package solitonlab.ui.plot;

/** The floor, back walls and three labelled axes around a surface. */
public record Axes3d(Camera camera, Scale across, Scale away, Scale up) {
  /** Draws what lies behind and below the surface. */
  public void paint(Painter painter, Theme theme) {
    double nearAcross = camera.distance(0, 0) <= camera.distance(1, 0) ? 0 : 1;
    double nearAway = camera.distance(0, 0) <= camera.distance(0, 1) ? 0 : 1;
    double farAcross = 1 - nearAcross;
    double farAway = 1 - nearAway;
    Path grid = new Path();
    Ticks levels = up.ticks((camera.y(0, 0, 0) - camera.y(0, 0, 1)) / (2 * theme.em()));
    for (Ticks.Tick tick : levels.marks()) {
      double level = up.share(tick.value());
      add(grid.lift(), nearAcross, farAway, level);
      add(add(grid, farAcross, farAway, level), farAcross, nearAway, level);
    }
    add(add(grid.lift(), farAcross, farAway, 0), farAcross, farAway, 1);
    painter.stroke(grid, new Pen(Colors.withOpacity(theme.muted(), 0.25), 1, false));
    paintGroundAxis(painter, theme, across, 0, nearAway, 1, nearAway);
    paintGroundAxis(painter, theme, away, nearAcross, 0, nearAcross, 1);
    boolean leftIsFarAway = camera.x(nearAcross, farAway) < camera.x(farAcross, nearAway);
    paintUprightAxis(
        painter,
        theme,
        levels,
        leftIsFarAway ? nearAcross : farAcross,
        leftIsFarAway ? farAway : nearAway);
  }

  /** Continues the path to a point of the unit cube. */
  public Path add(Path path, double shareAcross, double shareAway, double shareUp) {
    return path.to(camera.x(shareAcross, shareAway), camera.y(shareAcross, shareAway, shareUp));
  }

  private void paintGroundAxis(
      Painter painter,
      Theme theme,
      Scale scale,
      double fromAcross,
      double fromAway,
      double toAcross,
      double toAway) {
    double em = theme.em();
    double x = camera.x(fromAcross, fromAway);
    double y = camera.y(fromAcross, fromAway, 0);
    double runX = camera.x(toAcross, toAway) - x;
    double runY = camera.y(toAcross, toAway, 0) - y;
    double length = Math.sqrt(runX * runX + runY * runY);
    // The unit normal that points away from the middle of the floor.
    double side = runY * (x - camera.x(0.5, 0.5)) - runX * (y - camera.y(0.5, 0.5, 0)) > 0 ? 1 : -1;
    double outX = side * runY / length;
    double outY = -side * runX / length;
    double anchor = Math.max(0, Math.min(1, Math.floor(1.5 - 1.6 * outX) / 2));
    Path lines = Path.line(x, y, x + runX, y + runY);
    Ticks ticks = scale.ticks(length / ((1.6 + 1.6 * Math.abs(outY)) * em));
    for (Ticks.Tick tick : ticks.marks()) {
      double share = scale.share(tick.value());
      double atX = x + share * runX;
      double atY = y + share * runY;
      lines.segment(atX, atY, atX + 0.3 * em * outX, atY + 0.3 * em * outY);
      // The two axes meet at the lowest corner, where only the x axis has a label.
      boolean atCorner = fromAway != toAway && Math.abs(share - (runY > 0 ? 1 : 0)) * length < em;
      if (length > 3 * em && !atCorner) {
        painter.text(
            tick.label(), atX + 0.7 * em * outX, atY + em * outY, anchor, theme.tickFont());
      }
    }
    painter.stroke(lines, new Pen(theme.muted(), 1, false));
    double titleX = x + runX / 2 + 3.4 * em * outX;
    double titleY = y + runY / 2 + 2.15 * em * outY;
    painter.text(ticks.titled(scale.title()), titleX, titleY, anchor, theme.titleFont());
  }

  private void paintUprightAxis(
      Painter painter, Theme theme, Ticks levels, double shareAcross, double shareAway) {
    double em = theme.em();
    double x = camera.x(shareAcross, shareAway);
    double top = camera.y(shareAcross, shareAway, 1);
    double bottom = camera.y(shareAcross, shareAway, 0);
    if (bottom - top < 2 * em) {
      return;
    }
    Path lines = Path.line(x, top, x, bottom);
    for (Ticks.Tick tick : levels.marks()) {
      double y = camera.y(shareAcross, shareAway, up.share(tick.value()));
      lines.segment(x, y, x - 0.3 * em, y);
      // The foot belongs to the last label of an axis on the ground.
      if (bottom - y > 0.6 * em) {
        painter.text(tick.label(), x - 0.5 * em, y, Painter.END, theme.tickFont());
      }
    }
    painter.stroke(lines, new Pen(theme.muted(), 1, false));
    painter.text(levels.titled(up.title()), x, top - em, Painter.MIDDLE, theme.titleFont());
  }
}
