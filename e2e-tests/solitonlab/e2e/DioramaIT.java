package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.options.BoundingBox;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.e2e.DrawnPlot.Spot;

/** The basin in three dimensions: with WebGL, without it, and after its context is lost. */
class DioramaIT extends BrowserTest {
  private static final Device STILL =
      Device.DESK.sized(900, 560).withReducedMotion().withScript(Activity.SPY);
  private static final String POND =
      "model=shallow&x=0:8&y=0:5&cells=48&bottom=-0.2&view=none&view.check=off&";
  private static final String SPLASH =
      POND + "t=0:0.2&view.pace=8&eta0=0.01exp(-(x-4)^2-(y-2)^2)&solid=pillar(6,3,0.5)";
  private static final String TILTED = "&view.3d=on";
  static final String PICTURE = "document.querySelector('#wave-plot canvas').toDataURL()";

  /** A browser that has WebGL2 must take the shaders, and one without it must say so. */
  static final String TILTED_IF_IT_CAN_BE =
      """
      (window.hasWebGl ??= Boolean(document.createElement('canvas').getContext('webgl2')))
        ? document.getElementById('wave-plot').ariaLabel.includes('at a slant')
        : document.getElementById('notices').textContent.includes('WebGL 2 is missing')""";

  /** Keeps the page's WebGL context as gl, or with refuses gives it none. */
  private static final String SPY =
      """
      const getContext = HTMLCanvasElement.prototype.getContext;
      HTMLCanvasElement.prototype.getContext = function (type, options) {
        if (type != 'webgl2') return getContext.call(this, type, options);
        return window.refuses ? null : window.gl = getContext.call(this, type, options);
      };""";

  private static boolean isTilted(LabPage lab) {
    return lab.drawn().locator("#wave-plot").getAttribute("aria-label").contains("at a slant");
  }

  /** A slow device sharpens the picture once it has stopped changing. */
  private static Object settled(LabPage lab) {
    return Activity.atRest(lab).page().evaluate(PICTURE);
  }

  private static BufferedImage decoded(Object dataUrl) throws IOException {
    String text = dataUrl.toString();
    return ImageIO.read(
        new ByteArrayInputStream(
            Base64.getDecoder().decode(text.substring(text.indexOf(',') + 1))));
  }

  private static BufferedImage picture(LabPage lab) throws IOException {
    return decoded(lab.drawn().page().evaluate(PICTURE));
  }

  /** How far blue exceeds red in an opaque pixel. */
  private static int blueness(BufferedImage image, int x, int y) {
    int color = image.getRGB(x, y);
    return color >>> 24 < 255 ? 0 : (color & 255) - ((color >> 16) & 255);
  }

  /** The share of the box round the water that the water fills: nearly all of it from above. */
  private static double fullness(BufferedImage image) {
    Rectangle box = new Rectangle(-1, -1);
    int count = 0;
    for (int pixel = 0; pixel < image.getWidth() * image.getHeight(); pixel++) {
      if (blueness(image, pixel % image.getWidth(), pixel / image.getWidth()) > 70) {
        box.add(pixel % image.getWidth(), pixel / image.getWidth());
        count++;
      }
    }
    assertTrue(count > image.getWidth() * image.getHeight() / 10, count + " pixels of water");
    return (double) count / (box.width * box.height);
  }

  private static void assertSlanted(BufferedImage image) {
    assertEquals(0.55, fullness(image), 0.15);
  }

  /** The middle of the red pixels, on the page. */
  private static Spot ball(LabPage lab) throws IOException {
    BufferedImage image = picture(lab);
    double[] sums = new double[3];
    for (int pixel = 0; pixel < image.getWidth() * image.getHeight(); pixel++) {
      int x = pixel % image.getWidth();
      int y = pixel / image.getWidth();
      if (blueness(image, x, y) < -70) {
        sums = new double[] {sums[0] + x, sums[1] + y, sums[2] + 1};
      }
    }
    BoundingBox plot = lab.locator("#wave-plot").boundingBox();
    return new Spot(plot.x + sums[0] / sums[2], plot.y + sums[1] / sums[2]);
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void aHandMovesWhatItSeesDropsAStoneTurnsAndZooms(Hand hand) throws IOException {
    LabPage lab =
        open(hand.device, POND + "t=0:inf&pressure=dipper(2,1,0.4,0.001,0.5)").waitForFrame();
    hand.press(lab, "#tilt-basin");
    assertEquals("on", lab.scenario().get("view.3d"));
    assertSlanted(picture(lab));
    BoundingBox plot = lab.locator("#wave-plot").boundingBox();
    Spot middle = new Spot(plot.x + plot.width / 2, plot.y + plot.height / 2);
    Spot start = ball(lab);
    assertTrue(start.x() < middle.x() && start.y() > middle.y(), start.toString());
    hand.drag(lab, start, middle.plus(20, 0), middle);
    lab.waitFor("/dipper\\([34]/.test(decodeURIComponent(location.hash))");
    assertEquals(middle.x(), ball(lab).x(), 8);
    assertEquals(middle.y(), ball(lab).y(), 8);

    Spot beside = new Spot(plot.x + 20, plot.y + 35);
    hand.drag(lab, beside, beside.plus(60, 0), beside.plus(100, 25));
    assertEquals(
        List.of("-70", "50"),
        List.of(lab.scenario().get("view.turn"), lab.scenario().get("view.tilt")));
    hand.press(lab, "#undo");
    assertTrue(lab.scenario().get("pressure").startsWith("dipper(2,1,"));
    assertEquals("-70", lab.scenario().get("view.turn"));
    hand.magnify(lab, middle);
    assertTrue(lab.scenario().has("view.x") && lab.scenario().has("view.y"));
    assertTrue(isTilted(lab));

    LabPage calm = lab.go(POND + "t=0:inf" + TILTED).waitForFrame();
    hand.tap(calm, middle);
    calm.waitFor("document.documentElement.classList.contains('is-changed')");
  }

  @Test
  void theKeyboardReadsAndTurnsItAndTheLinkKeepsTheCamera() {
    LabPage lab = open(STILL, SPLASH + TILTED).waitForRun("complete");
    lab.locator("#wave-plot").focus();
    List.of("d", "d", "s", "ArrowRight").forEach(lab.drawn().page().keyboard()::press);
    assertEquals(
        List.of("-50", "50"),
        List.of(lab.scenario().get("view.turn"), lab.scenario().get("view.tilt")));
    assertTrue(lab.text("#plot-voice").startsWith("x = 4."), lab.text("#plot-voice"));
    assertTrue(
        lab.locator("#wave-plot")
            .getAttribute("aria-label")
            .matches(".*stretched [\\d.]+ times.*"));
    lab.page().keyboard().press("Escape");
    Object turned = settled(lab);
    assertEquals(turned, settled(open(STILL, lab.link()).waitForRun("complete")));
    Axe axe = new Axe(lab);
    axe.audit("#tilt-basin");
    assertEquals(List.of(), axe.violations());
  }

  /** The page's clock stands still, so that a glide stays where the test puts it. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itGlidesUnlessMotionIsReduced(boolean reduced) throws IOException {
    LabPage lab =
        open(reduced ? STILL : Device.DESK.sized(900, 560), SPLASH + "&view.time=0.1")
            .waitForRun("complete");
    lab.page().evaluate("window.now = performance.now(); void (performance.now = () => now)");
    assertEquals(reduced, fullness(picture(lab.click("#tilt-basin"))) < 0.8);
    lab.page().evaluate("now += 1000");
    assertSlanted(picture(lab));
    lab.click("#tilt-basin").page().evaluate("now += 1000");
    assertFalse(isTilted(lab));
  }

  @Test
  void withoutWebGlTheViewFromAboveStandsInAndTheLinkIsKept() {
    Device device = STILL.withScript(SPY + "window.refuses = true;");
    Object above = open(device, SPLASH).waitForRun("complete").page().evaluate(PICTURE);
    LabPage lab = open(device, SPLASH + TILTED + "&view.turn=10").waitForRun("complete");
    assertTrue(lab.text("#notices").contains("WebGL 2 is missing"));
    assertFalse(isTilted(lab));
    assertEquals(
        List.of("on", "10"),
        List.of(lab.scenario().get("view.3d"), lab.scenario().get("view.turn")));
    assertEquals(0, lab.click("#tilt-basin").drawn().locator(".notice").count());
    assertEquals(above, lab.drawn().page().evaluate(PICTURE));
    lab.page().evaluate("window.refuses = false");
    assertTrue(isTilted(lab.click("#tilt-basin")));
  }

  @Test
  void aLostContextLosesNothing() throws IOException {
    LabPage lab =
        open(STILL.withScript(SPY), SPLASH + TILTED + "&view.time=0.1").waitForRun("complete");
    Object before = settled(lab);
    String link = lab.link();
    double time = lab.time();
    lab.page().evaluate("(window.loser = gl.getExtension('WEBGL_lose_context')).loseContext()");
    lab.waitFor("document.getElementById('notices').textContent.includes('shown from above')");
    assertFalse(isTilted(lab));
    assertEquals(1, fullness(picture(lab)), 0.1);
    assertEquals(List.of(link, time), List.of(lab.link(), lab.time()));

    lab.page().evaluate("loser.restoreContext()");
    lab.waitFor(PICTURE + " == '" + before + "'");
    assertEquals(0, lab.locator(".notice").count());
    assertEquals(0, lab.number("gl.getError()"));

    // If the browser gives nothing back, the button asks for another.
    lab.page().evaluate("gl.getExtension('WEBGL_lose_context').loseContext()");
    lab.waitFor("document.querySelector('.notice')");
    assertTrue(isTilted(lab.click("#tilt-basin", "#tilt-basin")));
  }

  @Test
  @Tag("thorough")
  void picturesAndVideosHaveItWithItsStretch() throws IOException {
    LabPage lab = open(STILL, SPLASH + TILTED).waitForRun("complete");
    lab.reveal("#open-export").click();
    assertSlanted(ImageIO.read(Downloads.byIntercepting(lab, "#export-png").toFile()));
    String svg = Files.readString(Downloads.byIntercepting(lab, "#export-svg"));
    assertTrue(svg.contains("m, heights stretched"));
    Matcher image = Pattern.compile("data:image/png[^\"]+").matcher(svg);
    assertTrue(image.find());
    assertSlanted(decoded(image.group()));
    String film =
        Base64.getEncoder()
            .encodeToString(Files.readAllBytes(Downloads.byIntercepting(lab, "#export-video")));
    // The page's policy admits no video, so a blank tab plays it.
    Object still =
        lab.page()
            .context()
            .newPage()
            .evaluate(
                """
                film => new Promise(done => {
                  const video = Object.assign(document.createElement('video'), {muted: true});
                  video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(film), c => c.charCodeAt(0))]));
                  video.onerror = () => done(video.error.message);
                  video.requestVideoFrameCallback(() => {
                    const canvas = Object.assign(document.createElement('canvas'), {width: 640, height: 360});
                    canvas.getContext('2d').drawImage(video, 0, 0, 640, 360);
                    done(canvas.toDataURL());
                  });
                  video.play();
                })""",
                film);
    assertSlanted(decoded(still));
  }
}
