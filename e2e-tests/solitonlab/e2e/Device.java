package solitonlab.e2e;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ReducedMotion;

/**
 * What a test opens the page on.
 *
 * @param script runs before the page's own, to take a feature away or to spy on one
 */
public record Device(
    Engine engine,
    int width,
    int height,
    boolean touch,
    boolean dark,
    boolean still,
    String script) {
  public static final Device DESK = new Device(Engine.CHROMIUM, 1280, 720, false, false, false, "");
  public static final Device PHONE = DESK.sized(360, 740).withTouch();

  public Device in(Engine other) {
    return new Device(other, width, height, touch, dark, still, script);
  }

  public Device sized(int newWidth, int newHeight) {
    return new Device(engine, newWidth, newHeight, touch, dark, still, script);
  }

  public Device withTouch() {
    return new Device(engine, width, height, true, dark, still, script);
  }

  public Device inDark() {
    return new Device(engine, width, height, touch, true, still, script);
  }

  /** Simulations then open paused, which also spares the processor. */
  public Device withReducedMotion() {
    return new Device(engine, width, height, touch, dark, true, script);
  }

  public Device withScript(String source) {
    return new Device(engine, width, height, touch, dark, still, script + "\n" + source);
  }

  Browser.NewContextOptions options() {
    Browser.NewContextOptions options =
        new Browser.NewContextOptions().setViewportSize(width, height).setLocale("en-US");
    if (touch) {
      options.setHasTouch(true);
    }
    if (dark) {
      options.setColorScheme(ColorScheme.DARK);
    }
    if (still) {
      options.setReducedMotion(ReducedMotion.REDUCE);
    }
    return options;
  }
}
