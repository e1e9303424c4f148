package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.Sweep;
import solitonlab.e2e.DrawnPlot.Spot;
import solitonlab.scenario.link.Link;

/** The page left alone with the public. */
class ExhibitIT extends BrowserTest {
  private static final int TOUCHES = Integer.getInteger("walk.actions", Sweep.size(200, 2000));
  private static final long SEED = Long.getLong("walk.seed", 1834);
  private static final Device KIOSK = Device.DESK.sized(800, 600).withTouch();
  private static final String PRESET = "preset=coast";

  /** Notes every message, however soon it goes. */
  private static final String WATCH =
      """
      window.messages = [];
      new MutationObserver(changes => changes.forEach(change => change.addedNodes.forEach(
        notice => messages.push(notice.textContent)))).observe(notices, {childList: true})""";

  /**
   * Plays strokes, each a list of x and y, as a finger's events. The browser's own input would wait
   * for a frame at every one, and take many minutes. Here every fourth stroke spans a frame. Start
   * over is mostly spared, so that changes pile up.
   */
  private static final String TOUCH =
      """
      async strokes => {
        for (const [index, stroke] of strokes.entries()) {
          const target = document.elementFromPoint(...stroke[0]);
          const fire = (type, [clientX, clientY]) => target.dispatchEvent(new PointerEvent(type,
            {bubbles: true, cancelable: true, pointerId: 7, pointerType: 'touch', detail: 1, clientX, clientY}));
          fire('pointerdown', stroke[0]);
          stroke.slice(1).forEach(point => fire('pointermove', point));
          if (index % 4 === 0) await new Promise(requestAnimationFrame);
          fire('pointerup', stroke.at(-1));
          if (target.type === 'range') {
            const {left, width} = target.getBoundingClientRect();
            target.value = +target.min + (target.max - target.min) * (stroke.at(-1)[0] - left) / width;
            ['input', 'change'].forEach(type => target.dispatchEvent(new Event(type, {bubbles: true})));
          } else if (stroke.length === 1 && (index % 10 === 0 || !target.closest('#start-over'))) {
            fire('click', stroke[0]);
          }
        }
      }""";

  /** What a visitor can change: the sliders, the tool, and the dots on the picture. */
  private static final String STATE =
      """
      JSON.stringify([...document.querySelectorAll('#sliders input, #plots [aria-pressed], .handle')]
        .filter(each => each.checkVisibility()).map(each => each.value + each.ariaPressed))""";

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void showsAtMostTwelveLargeControlsAndNoFormula(Hand hand) {
    LabPage lab = open(hand.device, PRESET + "&exhibit=60&lang=es").waitForFrame();
    List<String> controls = lab.controls();
    assertTrue(
        controls.size() <= 12 && controls.containsAll(List.of("start-over", "tool-bed")),
        "" + controls);
    assertEquals(
        0, lab.locator(":is(math, textarea, [type=text], a, [data-opens]):visible").count());
    for (Locator control : lab.locator(":is(button, input):visible").all()) {
      BoundingBox box = control.boundingBox();
      assertTrue(
          box.height >= 48 && box.y + box.height <= hand.device.height(), control.toString());
    }
    Axe axe = new Axe(lab);
    axe.audit("#start-over");
    assertEquals(List.of(), axe.violations());
  }

  @Test
  void randomTouchesRaiseNoMessageAndItThenStartsOver() {
    String link = PRESET + "&exhibit=8";
    LabPage lab = open(KIOSK, link).waitForFrame();
    String start = (String) lab.page().evaluate(STATE);
    String prompt = lab.text("#story");
    double entries = lab.number("history.length");
    lab.page().evaluate(WATCH);
    Random random = new Random(SEED);
    lab.page().evaluate(TOUCH, Stream.generate(() -> stroke(random)).limit(TOUCHES).toList());
    lab.click("#tool-bed").drawn();
    assertNotEquals(start, lab.page().evaluate(STATE));
    assertEquals(prompt, lab.text("#story"));
    lab.waitFor(STATE + " === '" + start + "' && !document.documentElement.matches('.is-changed')");
    double time = lab.waitForFrame().time();
    lab.waitFor("Number(clock.dataset.time) > " + time);
    assertEquals(List.of(), lab.page().evaluate("messages"));
    assertEquals(link, lab.link());
    assertEquals(entries, lab.number("history.length"));
  }

  /** A tap anywhere, or as often a swipe from there. */
  private static List<List<Double>> stroke(Random random) {
    List<List<Double>> points = new ArrayList<>();
    Spot spot =
        new Spot(random.nextDouble(KIOSK.width() - 1), random.nextDouble(KIOSK.height() - 1));
    for (int left = random.nextBoolean() ? 1 : random.nextInt(2, 6); left > 0; left--) {
      points.add(List.of(spot.x(), spot.y()));
      spot = spot.plus(80 * random.nextGaussian(), 60 * random.nextGaussian());
    }
    return points;
  }

  @Test
  void solitonsMakeOneTooWithNoWayOutAndNoTraceOfAVisitor() {
    LabPage lab =
        open(
            Hand.MOUSE.device,
            "u0=soliton(a,0)&p.a=2:1:3&t=0:0.1&view.time=0&note=Push&exhibit=600");
    lab.waitForFrame()
        .locator("#play.playing")
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
    lab.locator("#strip-a").press("End");
    lab.expect("#sliders .shown", "3").reload().expect("#sliders .shown", "2");
    lab.locator("#strip-a").press("End");
    lab.click("#start-over").page().keyboard().press("Control+z");
    lab.expect("#sliders .shown", "2").expect("#story-note", "Push");
    assertEquals(
        List.of(),
        lab.page()
            .evaluate(
                """
      () => {
        const data = new DataTransfer();
        data.setData('text/plain', '0 1\\n1 2\\n2 0');
        data.items.add(new File(['0 1\\n1 2'], 'wave.txt'));
        const options = {bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data};
        return [new ClipboardEvent('paste', options), new DragEvent('dragover', options), new DragEvent('drop', options), new MouseEvent('contextmenu', options)]
          .filter(event => story.dispatchEvent(event) || document.querySelector('dialog[open], .is-dropping'))
          .map(event => event.type);
      }"""));
    lab.go("lesson=russell&exhibit=600").waitForFrame();
    assertEquals(0, lab.locator(":is(#lesson, dialog, a):visible").count());
    assertTrue(lab.controls().contains("tool-bed"));
  }

  @Test
  void shareOffersItAndABadValueIsExplained() {
    LabPage lab = open(Hand.MOUSE.device, "t=0:0&exhibit=soon");
    assertTrue(lab.text(".notice p").contains("“soon” is no such number"));
    lab.click("#open-share", "#share-exhibit").fill("#share-idle", "0");
    assertTrue(lab.text("#share-exhibit-hint").contains("“0” is no such number"));
    String address = lab.fill("#share-idle", "90").locator("#share-link").inputValue();
    assertEquals("90", Link.read(address).scenario().get("exhibit"));
    assertTrue(
        lab.go(address.substring(address.indexOf('#'))).drawn().controls().contains("start-over"));
    assertEquals(0, lab.locator("dialog[open], .notice").count());
  }
}
