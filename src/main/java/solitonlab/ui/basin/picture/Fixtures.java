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
public record Fixtures(Painter painter, Theme theme, Axes axes) {
  private static final int SHADOW = 0x30021634;
  public static final int OUTLINE = 0xff2b3644;

  public static int concrete(Theme theme) {
    return theme.dark() ? 0xffa9b4c2 : 0xffe4e7ea;
  }

  /** From -1 to 1: how far a dipper is pressed down. */
  private static double press(Piece dipper, double time) {
    double amplitude = dipper.get("amplitude");
    return amplitude == 0 ? 0 : dipper.at(dipper.x(), dipper.y(), time) / Math.abs(amplitude);
  }

  /** From -1 to 1: how far the paddle is pushed forwards. */
  public static double stroke(Frame frame, WaveScales scales) {
    double height = WaveHeights.tally(frame, BasinTallies.PADDLE_HEIGHT);
    return Math.max(-1, Math.min(1, height / scales.amplitude()));
  }

  void paint(Basin basin, Path walls, Frame frame, WaveScales scales) {
    if (basin.paddle() != null) {
      paintPaddle(basin.domain().x().from(), stroke(frame, scales));
    }
    paintRaised(walls, concrete(theme));
    List<Piece> pieces = basin.pressure().pieces();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      double time = BasinTallies.timeOfPiece(frame, i);
      if (piece.kind() == PieceKind.BOAT) {
        Hull hull = Hull.of(piece, time);
        paintRaised(hull.deck().on(axes), Hull.WHITE);
        painter.fill(hull.cabin().on(axes), WaterMarks.RED);
      } else if (piece.kind() == PieceKind.DIPPER) {
        paintDipper(piece, time);
      }
    }
  }

  /** Draws a shape with its outline, and a shadow to the lower right. */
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
    double left = axes.pixelX(side) + em * (0.2 + 0.2 * stroke);
    Box board = new Box(left, axes.area().top() - em, 0.42 * em, axes.area().height() + 2 * em);
    paintRaised(Path.around(board), WaterMarks.RED);
  }

  /** A ball, which looks smaller as it presses down. */
  private void paintDipper(Piece dipper, double time) {
    double x = axes.pixelX(dipper.x());
    double y = axes.pixelY(dipper.y());
    double size = 0.5 * (axes.pixelX(dipper.x() + dipper.get("radius")) - x);
    double radius = Math.max(0.35 * theme.em(), size) * (1 - 0.12 * press(dipper, time));
    paintRaised(Path.circle(x, y, radius), WaterMarks.RED);
    painter.fill(Path.circle(x - 0.3 * radius, y - 0.3 * radius, 0.3 * radius), 0xb0ffffff);
  }
}
