package solitonlab.ui.basin.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import solitonlab.basin.BasinModel;
import solitonlab.grid.Grid;
import solitonlab.numerics.Interval;
import solitonlab.ui.basin.BasinView;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Pixels;
import solitonlab.ui.plot.Raster;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.SvgPainter;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Recording;
import solitonlab.ui.scene.Scene;

class BasinPictureTest {
  private static final Theme THEME = new Theme(false, 1);
  private static final Box BOX = new Box(0, 0, 500, 330);

  /** Its cells are 25 pixels wide in the pictures here. */
  private static final String COARSE = "model=shallow&x=0:8&y=0:5&t=0:2&cells=32&view=none";

  private record Drawn(Axes axes, Raster water, String svg) {
    int at(double x, double y) {
      return Pixels.at(
          water,
          (int) (axes.x().share(x) * water.width()),
          (int) ((1 - axes.y().share(y)) * water.height()));
    }

    int red(double x, double y) {
      return (at(x, y) >> 16) & 255;
    }

    int green(double x, double y) {
      return (at(x, y) >> 8) & 255;
    }

    /** Even the palest water is greener than it is red. */
    boolean isSand(double x, double y) {
      return red(x, y) > green(x, y);
    }
  }

  private static Drawn draw(Plot plot, Scene scene) {
    List<Raster> rasters = new ArrayList<>();
    List<Axes> axes = new ArrayList<>();
    String svg =
        SvgPainter.document(
            (painter, theme, box) ->
                axes.add(Objects.requireNonNull(plot.paint(painter, theme, box, scene))),
            THEME,
            BOX,
            "",
            raster -> "" + rasters.add(raster));
    return new Drawn(axes.get(0), rasters.get(0), svg);
  }

  private static Drawn start(String keys) {
    return draw(new BasinPlot(List.of()), new Recording(COARSE + keys).scene(0));
  }

  @Test
  void aSineHasNoKinkAtTheCells() {
    Grid grid = new Recording(COARSE).scene(0).frame().grid();
    double[] xs = new Interval(1, 7).evenPlaces(600);
    CubicSheet sheet = new CubicSheet(grid, xs, new double[] {2.01});
    sheet.load(grid.interpolate((x, y, t) -> Math.sin(2 * x + y), 0));
    double[] row = sheet.row(0);
    for (int i = 1; i + 1 < xs.length; i++) {
      double sine = Math.sin(2 * xs[i] + 2.01);
      assertEquals(sine, row[i], 0.004);
      // Straight pieces would have 0 here, or up to 100 at a node.
      assertEquals(-4 * sine, (row[i - 1] - 2 * row[i] + row[i + 1]) / 1e-4, 2.2);
    }
  }

  @Test
  void theShoreIsWhereTheFormulaPutsItInTrueProportions() {
    for (String zoom : List.of("", "&view.x=2:6&view.y=1:4")) {
      Drawn drawn = start("&bottom=-1+0.5(x-2)+0.2y" + zoom);
      Axes axes = drawn.axes();
      assertEquals(1, (axes.pixelX(3) - axes.pixelX(2)) / (axes.pixelY(2) - axes.pixelY(3)), 0.01);
      for (double y = 1.1; y < 3.9; y += 0.07) {
        double shore = 4 - 0.4 * y;
        assertTrue(drawn.isSand(shore + 0.01, y), "land at " + y);
        assertFalse(drawn.isSand(shore - 0.05, y), "water at " + y);
      }
    }
  }

  @Test
  void wallsAreTracedBetweenTheCellsWithTheirHolesOpen() {
    Scene scene = new Recording(COARSE + "&solid=abs(sqrt((x-4)^2+(y-2.4)^2)-1.5)<0.3").scene(0);
    Axes axes = new Axes(new Box(0, 0, 800, 500), scene.xScale(), Scale.linear("", scene.shownY()));
    double[] last = new double[2];
    double[] area = new double[1];
    WallOutline.of(BasinModel.of(scene.problem()).basin().solid(), axes, 0)
        .trace(
            (x, y, starts) -> {
              assertEquals(30, Math.abs(Math.hypot(x - 400, y - 260) - 150), 0.05);
              area[0] += starts ? 0 : (last[0] * y - last[1] * x) / 2;
              last[0] = x;
              last[1] = y;
            });
    assertEquals(1, Math.abs(area[0]) / (Math.PI * (180 * 180 - 120 * 120)), 1e-3);
  }

  @Test
  void crestsAreLightAndTroughsDarkAtAnyHeight() {
    for (String amplitude : List.of("0.05", "1e-5")) {
      Drawn drawn = start("&bottom=-1&eta0=" + amplitude + "*cos(2pi x/4)");
      assertTrue(drawn.green(4, 2) > drawn.green(5, 2) + 40, amplitude);
      assertTrue(drawn.green(5, 2) > drawn.green(6, 2), amplitude);
    }
  }

  @Test
  void aPlotThatIsKeptFollowsAnEditOfTheBedAndTheWalls() {
    BasinPlot plot = new BasinPlot(List.of());
    assertFalse(draw(plot, new Recording(COARSE + "&bottom=-1").scene(0)).isSand(6, 2));
    String edits = "&bottom=-1+island(6,2,1.5,2)&solid=pillar(2,2,0.6)";
    Drawn edited = draw(plot, new Recording(COARSE + edits).scene(0));
    assertTrue(edited.isSand(6, 2));
    assertEquals(start(edits).svg(), edited.svg());
  }

  /** In 4 s the wave goes through a whole period of 8 / √(gd), and has nodes at odd 2 m. */
  @Test
  void aStandingWaveIsMappedReadAndToldWithItsCalmLines() {
    String link =
        COARSE.replace("t=0:2", "t=0:4")
            + "&gravity=4&bottom=-1&eta0=0.01cos(2pi x/8)&view.map=heights";
    Scene scene = new Recording(link).whole().scene(4);
    BasinPlot plot = new BasinPlot(List.of());
    Drawn drawn = draw(plot, scene);
    assertTrue(drawn.green(2, 2) < 90 && drawn.green(6, 2) < 90 && drawn.green(4, 2) > 220);
    assertTrue(drawn.svg().contains("wave height (cm)"));
    assertTrue(
        plot.read(scene, 8 / 3.0, 1).text().matches(".*wave height (0\\.99|1\\.0).*depth .*"));
    String told =
        String.join(" ", new BasinView().sentences(scene.problem(), scene.frame(), scene.texts()));
    // The mean of 2 |cos| is 4/π.
    assertTrue(told.replace('\u00a0', ' ').contains("about 1.3 cm high, and up to 2 cm"), told);
  }

  @Test
  void bothAxesNameTheirUnit() {
    String svg = start("&bottom=-1").svg();
    assertTrue(svg.contains(">x (m)<") && svg.contains(">y (m)<"));
  }

  @Test
  void theLabelOfTheRunUpMakesWayForAGauge() {
    String beach = COARSE + "&bottom=-0.5+0.1x&eta0=0.1exp(-(x-3)^2-(y-2)^2)";
    double[] usual =
        textPlace(draw(new BasinPlot(List.of()), new Recording(beach).whole().scene(2)), "run-up ");
    Axes axes = start("&bottom=-1").axes();
    String gauge = "&view.gauges=" + axes.valueX(usual[0]) + ":" + axes.valueY(usual[1]);
    Drawn drawn = draw(new BasinPlot(List.of()), new Recording(beach + gauge).whole().scene(2));
    double[] moved = textPlace(drawn, "run-up ");
    double way = Math.hypot(moved[0] - usual[0], moved[1] - usual[1]);
    // The knob's radius and half the label's height are 0.8 em each.
    assertTrue(way > 1.6 * THEME.em(), "moved by " + way);
  }

  /** The middle of the text that starts so. */
  private static double[] textPlace(Drawn drawn, String start) {
    Matcher text =
        Pattern.compile("<text x=\"(.*?)\" y=\"(.*?)\"[^>]*>" + start).matcher(drawn.svg());
    assertTrue(text.find(), start);
    double baseline = Double.parseDouble(text.group(2));
    return new double[] {Double.parseDouble(text.group(1)), baseline - 0.35 * THEME.em()};
  }
}
