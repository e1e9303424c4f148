package solitonlab.ui.plot;

import org.jspecify.annotations.Nullable;

/**
 * A sheet drawn as a lit surface. While the view keeps changing it is a quick draft; once it rests,
 * a sharp picture is drawn behind the scenes and takes the draft's place.
 */
public final class Surface {
  private static final double DRAFT_PIXELS = 220_000;
  private static final double DRAFT_CELLS = 14_000;
  private static final double SHARP_PIXELS = 1_300_000;

  private final Rendering draft = new Rendering();
  private final Rendering sharp = new Rendering();
  private Rendering shown = draft;
  private @Nullable Subject last;

  /** All that a picture of the surface depends on. The camera is fitted to the box. */
  public record Subject(HeightField sheet, ColorMap colors, double turn, double tilt, Box box) {}

  /** Shows a draft, and goes on to sharpen it if the subject is the same as last time. */
  public void paint(Painter painter, Subject subject, TimeBudget budget, boolean mayRefine) {
    boolean rests = subject.equals(last);
    last = subject;
    if (!rests) {
      shown = draft;
    }
    if (rests && mayRefine && sharp.advance(subject, scale(subject, SHARP_PIXELS, 2), 1, budget)) {
      shown = sharp;
    }
    if (shown == draft) {
      HeightField sheet = subject.sheet();
      int stride = (int) Math.ceil(Math.sqrt(sheet.columns() * sheet.rows() / DRAFT_CELLS));
      draft.advance(subject, scale(subject, DRAFT_PIXELS, 1), stride, TimeBudget.unlimited());
      if (mayRefine) {
        budget.postpone();
      }
    }
    painter.image(shown.relief.raster(), subject.box());
  }

  /** Shows the sharp picture, with at most this density of pixels, however long that takes. */
  public void paintSharp(Painter painter, Subject subject, double density) {
    sharp.advance(subject, scale(subject, 3 * SHARP_PIXELS, density), 1, TimeBudget.unlimited());
    shown = sharp;
    painter.image(sharp.relief.raster(), subject.box());
  }

  /** Whether a point of the surface, given in the unit cube, is in sight. */
  public boolean shows(double across, double away, double up) {
    Camera camera = shown.camera;
    return shown.relief.shows(
        camera.x(across, away), camera.y(across, away, up), camera.distance(across, away));
  }

  private static double scale(Subject subject, double pixels, double most) {
    return Math.min(most, Math.sqrt(pixels / (subject.box().width() * subject.box().height())));
  }

  /** A relief, and the row up to which it has been drawn. */
  private static final class Rendering {
    private Relief relief = new Relief(1, 1);
    private Camera camera = new Camera(0, 0, new Box(0, 0, 1, 1));
    private @Nullable Subject drawn;
    private int row;

    /** Draws new strips while the budget lasts, and says whether none is left. */
    boolean advance(Subject subject, double scale, int stride, TimeBudget budget) {
      if (!subject.equals(drawn)) {
        restart(subject, scale);
      }
      // A row is lit by its slope, which is final only once the next row is there.
      int filled = subject.sheet().filledRows();
      int lastRow = filled == subject.sheet().rows() ? filled - 1 : filled - 2;
      for (int done = 0; row < lastRow && budget.allows(done); done++) {
        int next = Math.min(lastRow, row + stride);
        relief.strip(subject.sheet(), row, next, camera, subject.colors(), stride);
        row = next;
      }
      return row >= lastRow;
    }

    private void restart(Subject subject, double scale) {
      int width = (int) Math.ceil(subject.box().width() * scale);
      int height = (int) Math.ceil(subject.box().height() * scale);
      if (relief.raster().width() == width && relief.raster().height() == height) {
        relief.clear();
      } else {
        relief = new Relief(width, height);
      }
      camera = new Camera(subject.turn(), subject.tilt(), new Box(-0.5, -0.5, width, height));
      drawn = subject;
      row = 0;
    }
  }
}
