package solitonlab.ui.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.numerics.Interval;

class SurfaceTest {
  private static final int SIDE = 41;
  private static final ColorMap COLORS = new ColorMap(new Interval(0, 1), false);
  private static final Box BOX = new Box(0, 0, 300, 200);

  /** A wall of height 1 across the middle of level ground. */
  private static HeightField wall() {
    HeightField sheet = new HeightField(SIDE, SIDE);
    for (int row = 0; row < SIDE; row++) {
      double[] values = new double[SIDE];
      Arrays.fill(values, Math.abs(row - 20) <= 1 ? 1 : 0);
      sheet.add(values);
    }
    return sheet;
  }

  private static Surface painted(double turn) {
    Surface surface = new Surface();
    Surface.Subject subject =
        new Surface.Subject(wall(), new ColorMap(new Interval(0, 1), false), turn, 30, BOX);
    SvgPainter.document(
        (painter, theme, box) -> surface.paintSharp(painter, subject, 1),
        new Theme(false, 1),
        BOX,
        "",
        raster -> "");
    return surface;
  }

  @Test
  void aWallHidesWhatLiesBehindItFromEitherSide() {
    assertTrue(painted(10).shows(0.5, 0.35, 0));
    assertFalse(painted(10).shows(0.5, 0.65, 0));
    assertFalse(painted(170).shows(0.5, 0.35, 0));
    assertTrue(painted(170).shows(0.5, 0.65, 0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 20, 90, -135, 180})
  void theSurfaceHasNoHolesAndStaysInItsBox(double turn) {
    Camera camera = new Camera(turn, 40, BOX);
    Relief relief = new Relief(300, 200);
    HeightField sheet = wall();
    for (int row = 0; row + 1 < SIDE; row++) {
      relief.strip(sheet, row, row + 1, camera, new ColorMap(new Interval(0, 1), true), 1);
    }
    for (double across = 0.03; across < 0.98; across += 0.003) {
      for (double away = 0.03; away < 0.98; away += 0.003) {
        double x = camera.x(across, away);
        assertTrue(BOX.contains(x, camera.y(across, away, 1)));
        if (Math.abs(away - 0.5) > 0.06) {
          assertEquals(
              255, Pixels.at(relief.raster(), (int) x, (int) camera.y(across, away, 0)) >>> 24);
        }
      }
    }
  }

  @Test
  void thePictureDoesNotDependOnWhenItsRowsArrived() {
    HeightField whole = wall();
    HeightField growing = new HeightField(SIDE, SIDE);
    Surface surface = new Surface();
    String picture = "";
    for (int row = 0; row < SIDE; row++) {
      double[] values = new double[SIDE];
      Arrays.fill(values, whole.at(0, row));
      growing.add(values);
      picture = pixels(surface, growing);
    }
    assertEquals(pixels(new Surface(), whole), picture);
  }

  private static String pixels(Surface surface, HeightField sheet) {
    Surface.Subject subject = new Surface.Subject(sheet, COLORS, 20, 30, BOX);
    return SvgPainter.document(
        (painter, theme, box) -> surface.paintSharp(painter, subject, 1),
        new Theme(false, 1),
        BOX,
        "",
        raster ->
            ""
                + IntStream.range(0, 300 * 200)
                    .map(i -> Pixels.at(raster, i % 300, i / 300))
                    .boxed()
                    .toList()
                    .hashCode());
  }
}
