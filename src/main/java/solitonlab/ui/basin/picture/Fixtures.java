package solitonlab.ui.basin.picture;

import java.util.List;
import solitonlab.basin.BasinTallies;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;
import solitonlab.model.Frame;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.water.WaterMarks;

/** What stands or floats in a basin: walls, the paddle, dippers and boats. */
record Fixtures(Painter painter, Theme theme, Axes axes) {
  private static final int SHADOW = 0x30021634;
  private static final int OUTLINE = 0xff2b3644;

  /** Half a hull from the stern to the bow, along and across, in lengths. */
  private static final double[] HULL = {
    -0.5, 0.11, -0.3, 0.15, -0.05, 0.16, 0.18, 0.135, 0.36, 0.08, 0.5, 0
  };

  private static final double[] CABIN = {-0.22, 0.08, 0.04, 0.08, 0.12, 0.04};

  void paint(Basin basin, Path walls, Frame frame, WaveScales scales) {
    if (basin.paddle() != null) {
      double height = WaveHeights.tally(frame, BasinTallies.PADDLE_HEIGHT);
      paintPaddle(basin.domain().x().from(), height / scales.amplitude());
    }
    paintRaised(walls, theme.dark() ? 0xffa9b4c2 : 0xffe4e7ea);
    List<Piece> pieces = basin.pressure().pieces();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      double time = BasinTallies.timeOfPiece(frame, i);
      if (piece.kind() == PieceKind.BOAT) {
        paintRaised(boatPart(piece, time, HULL), 0xfffdf8ec);
        painter.fill(boatPart(piece, time, CABIN), WaterMarks.RED);
      } else if (piece.kind() == PieceKind.DIPPER) {
        paintDipper(piece, time);
      }
    }
  }

  /** It throws a shadow away from the sun. */
  private void paintRaised(Path outline, int color) {
    Path shadow = new Path();
    double reach = theme.scale();
    outline.trace(
        (x, y, starts) -> (starts ? shadow.lift() : shadow).to(x + 3 * reach, y + 2.5 * reach));
    painter.fill(shadow, SHADOW);
    painter.fill(outline, color);
    painter.stroke(outline, theme.pen(OUTLINE, 1.1));
  }

  private void paintPaddle(double side, double stroke) {
    double em = theme.em();
    double left = axes.pixelX(side) + em * (0.2 + 0.2 * Math.max(-1, Math.min(1, stroke)));
    Box board = new Box(left, axes.area().top() - em, 0.42 * em, axes.area().height() + 2 * em);
    paintRaised(Path.around(board), WaterMarks.RED);
  }

  /** A ball, which looks smaller as it presses down. */
  private void paintDipper(Piece dipper, double time) {
    double x = axes.pixelX(dipper.x());
    double y = axes.pixelY(dipper.y());
    double amplitude = dipper.get("amplitude");
    double press =
        amplitude == 0 ? 0 : dipper.at(dipper.x(), dipper.y(), time) / Math.abs(amplitude);
    double size = 0.5 * (axes.pixelX(dipper.x() + dipper.get("radius")) - x);
    double radius = Math.max(0.35 * theme.em(), size) * (1 - 0.12 * press);
    paintRaised(Path.circle(x, y, radius), WaterMarks.RED);
    painter.fill(Path.circle(x - 0.3 * radius, y - 0.3 * radius, 0.3 * radius), 0xb0ffffff);
  }

  private Path boatPart(Piece boat, double time, double[] half) {
    double angle = Math.toRadians(boat.get("angle"));
    double alongX = boat.get("length") * Math.cos(angle);
    double alongY = boat.get("length") * Math.sin(angle);
    Path path = new Path();
    int points = half.length / 2;
    for (int n = 0; n <= 2 * points; n++) {
      boolean back = n >= points && n < 2 * points;
      int at = 2 * (back ? 2 * points - 1 - n : n % points);
      double across = back ? -half[at + 1] : half[at + 1];
      path.to(
          axes.pixelX(boat.xAt(time) + half[at] * alongX - across * alongY),
          axes.pixelY(boat.yAt(time) + half[at] * alongY + across * alongX));
    }
    return path;
  }
}
