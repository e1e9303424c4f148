package solitonlab.ui.basin.diorama;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.ui.basin.picture.WaveScales;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Perspective;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Recording;
import solitonlab.ui.scene.Scene;

class DioramaTest {
  private static final String POND = "model=shallow&x=0:8&y=0:6&t=0:1&cells=64&bottom=-0.2&";
  private static final Box BOX = new Box(0, 0, 800, 500);

  /** Half the pond's diagonal is 5 m. */
  private static Diorama diorama(DioramaMaker maker, Scene scene) {
    double stretch = maker.stretch(scene);
    Perspective space =
        Perspective.fitted(
            scene.shownX(), scene.shownY(), stretch, 0, 40, maker.extent(scene, stretch), BOX);
    return maker.make(scene, new Theme(false, 1), space, null, BOX);
  }

  private static Scene start(String keys) {
    return new Recording(POND + keys).scene(0);
  }

  /** How many of the triangles cover a place of the pond, from above. */
  private static int covering(float[] corners, double x, double y) {
    int count = 0;
    int size = Triangles.NUMBERS_PER_CORNER;
    for (int first = 0; first < corners.length; first += 3 * size) {
      int leftOf = 0;
      for (int edge = 0; edge < 3; edge++) {
        int a = first + edge * size;
        int b = first + (edge + 1) % 3 * size;
        double cross =
            (corners[b] - corners[a]) * ((y - 3) / 5 - corners[a + 1])
                - (corners[b + 1] - corners[a + 1]) * ((x - 4) / 5 - corners[a]);
        leftOf += (int) Math.signum(cross);
      }
      count += Math.abs(leftOf) / 3;
    }
    return count;
  }

  @Test
  void aRingWithAGapHasItsTopAndFacesOutwards() {
    Walls walls =
        diorama(
                new DioramaMaker(),
                start("solid=0.3-abs(sqrt((x-4)^2+(y-3)^2)-2)+gap(6,3,1,90,1)+pillar(4,3,0.5)"))
            .walls();
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double x = 8 * random.nextDouble();
      double y = 6 * random.nextDouble();
      double radius = Math.hypot(x - 4, y - 3);
      double gap = Math.min(0.5 - Math.abs(x - 6), 0.5 - Math.abs(y - 3));
      double inside = Math.max(0.5 - radius, Math.min(0.3 - Math.abs(radius - 2), -gap));
      if (Math.abs(inside) > 0.02) {
        assertEquals(inside > 0, covering(walls.fans(), x, y) % 2 == 1, x + ", " + y);
      }
    }
    float[] sides = walls.sides();
    assertTrue(sides.length > 0);
    for (int i = 0; i < sides.length; i += Triangles.NUMBERS_PER_CORNER) {
      double radius = Math.hypot(sides[i], sides[i + 1]);
      double outwards = (sides[i] * sides[i + 3] + sides[i + 1] * sides[i + 4]) / radius;
      if (5 * sides[i] < 1.4) {
        assertEquals(Math.abs(5 * radius - 1.7) < 0.1 ? -1 : 1, outwards, 0.02);
      }
    }
  }

  @Test
  void aStraightWallIsAFewFaces() {
    Walls walls = diorama(new DioramaMaker(), start("solid=wall(4,3,4,33,0.3)")).walls();
    assertTrue(walls.sides().length / Triangles.NUMBERS_PER_CORNER / 6 <= 12);
  }

  /** What the shaders raise is the stated stretch times the formula, for the water and the bed. */
  @ParameterizedTest
  @ValueSource(strings = {"", "&view.x=1:5&view.y=2:5"})
  void heightsAreStretchedAsStated(String zoom) {
    Scene scene =
        new Recording(POND.replace("-0.2", "-0.2+0.01x") + "level=0.1&eta0=0.002sin(2x+y)" + zoom)
            .scene(0);
    DioramaMaker maker = new DioramaMaker();
    Diorama diorama = diorama(maker, scene);
    double lift = maker.stretch(scene) / (zoom.isEmpty() ? 5 : 2.5);
    assertTrue(maker.stretch(scene) > 1);
    int cell = 20 * 64 + 10;
    double phase = (2 * 10.5 + 20.5) / 8;
    float[] waves = diorama.waves().values();
    assertEquals(
        lift * 0.002 * Math.sin(phase),
        diorama.uniforms().get("sizes")[0] * waves[4 * cell],
        lift * 2e-5);
    assertEquals(2, waves[4 * cell + 1] / waves[4 * cell + 2], 0.03);
    double x = scene.shownX().from() + scene.shownX().length() / 2 / diorama.bed().columns();
    assertEquals(lift * (0.01 * x - 0.3), diorama.bed().values()[0], 1e-4);
    assertEquals(0.01 * maker.stretch(scene), diorama.bed().values()[1], 1e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x=0:0.8&y=0:0.5&bottom=-0.01&paddle=0.0002sin(25t)&t=0:1",
        "x=0:400000&y=0:300000&bottom=-4000&eta0=exp(-((x-2e5)/3e4)^2)&t=0:1",
        "x=0:200&y=0:100&bottom=-5&paddle=0.3sin(t)&t=0:20"
      })
  void wavesOfEveryScaleShowAndStayInThePicture(String keys) {
    Scene scene = new Recording("model=shallow&cells=64&" + keys).scene(0);
    double diagonal = Math.hypot(scene.shownX().length(), scene.shownY().length());
    double drawn = new DioramaMaker().stretch(scene) * WaveScales.of(scene.problem()).amplitude();
    assertEquals(0.036, drawn / diagonal, 0.032);
  }

  @Test
  void theBedAndTheWallsAreMadeOnceWhileTheWaterMoves() {
    Recording run = new Recording(POND + "solid=pillar(2,2,1)&eta0=0.01cos(x)").whole();
    DioramaMaker maker = new DioramaMaker();
    Diorama first = diorama(maker, run.scene(0));
    Diorama later = diorama(maker, run.scene(1));
    assertSame(later, diorama(maker, run.scene(1)));
    assertSame(first.bed(), later.bed());
    assertSame(first.walls(), later.walls());
    assertFalse(Arrays.equals(first.waves().values(), later.waves().values()));
  }

  @Test
  void aSlowDeviceGetsFewerPixelsOnlyWhileThePictureMoves() {
    Sharpness sharpness = new Sharpness();
    double now = 0;
    double share = 1;
    Set<Double> late = new HashSet<>();
    // A whole picture takes 150 ms, and a quarter of its pixels under 60.
    for (int picture = 0; picture < 400; picture++) {
      sharpness.painting(now);
      share = sharpness.share(now, true);
      sharpness.drawn(now, now + 1, true);
      now += Math.max(17, 150 * share * share);
      late.add(picture < 20 ? 0.5 : share);
    }
    assertEquals(Set.of(0.5), late);
    assertEquals(0.5, sharpness.share(now, false));
    assertEquals(1, sharpness.share(now + 400, false));
    for (int picture = 0; picture < 200; picture++) {
      sharpness.painting(now + 17 * picture);
      sharpness.drawn(now + 17 * picture, now + 17 * picture + 1, true);
    }
    assertEquals(1, sharpness.share(now, true));
    // A hand that turns a paused picture now and then, or a slow solver, is no slow device.
    for (int picture = 0; picture < 20; picture++) {
      sharpness.drawn(now + 500 * picture, now + 500 * picture + 5, picture > 9);
      sharpness.painting(now + 500 * picture + 17);
    }
    assertEquals(1, sharpness.share(now, true));
  }
}
