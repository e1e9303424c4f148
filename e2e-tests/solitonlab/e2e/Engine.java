package solitonlab.e2e;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.PlaywrightException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import solitonlab.Sweep;

/** A real browser. Each is started once, and shared by all tests. */
public enum Engine {
  CHROMIUM("chromium", "chromium-browser", "google-chrome", "google-chrome-stable"),
  FIREFOX("firefox-esr", "firefox");

  private static final List<String> QUIET_CHROMIUM =
      List.of(
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          // The browser's own toolbar pages would cost more than a second for each test.
          "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,"
              + "InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI,"
              // This flag replaces Playwright's own, so its list follows.
              + "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,"
              + "DialMediaRouteProvider,GlobalMediaControls,HttpsUpgrades,LensOverlay,MediaRouter,"
              + "PaintHolding,ThirdPartyStoragePartitioning,Translate,OptimizationHints,"
              + "NetworkTimeServiceQuerying,AimEnabled");

  private static @Nullable Playwright playwright;

  private final String[] commands;
  private @Nullable Browser browser;
  private @Nullable String absence;

  Engine(String... commands) {
    this.commands = commands;
  }

  /** The sample is Chromium. Firefox's usual tests are the main flows. */
  static List<Engine> swept() {
    return Sweep.cases(1, List.of(values()));
  }

  /** Without such a browser the calling test is skipped or, if CI=true, fails. */
  public Browser browser() {
    if (browser == null && absence == null) {
      launch();
    }
    return browser != null ? browser : Programs.skip(absence);
  }

  private void launch() {
    BrowserType.LaunchOptions options = new BrowserType.LaunchOptions();
    // If none is installed, Playwright's own is tried.
    Optional<Path> installed = Programs.find(setting(), commands);
    installed.ifPresent(options::setExecutablePath);
    if (this == CHROMIUM) {
      options.setArgs(QUIET_CHROMIUM);
    } else if (installed.isPresent()) {
      options.setChannel("moz-firefox");
    }
    try {
      browser =
          (this == CHROMIUM ? playwright().chromium() : playwright().firefox()).launch(options);
    } catch (PlaywrightException e) {
      if (installed.isPresent()) {
        throw e;
      }
      absence = Programs.announceAbsence(name(), commands[0], setting());
    }
  }

  private String setting() {
    return "browser." + name().toLowerCase(Locale.ROOT);
  }

  private static Playwright playwright() {
    if (playwright == null) {
      playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
    }
    return playwright;
  }
}
