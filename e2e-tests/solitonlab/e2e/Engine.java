package solitonlab.e2e;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.PlaywrightException;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;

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

  /** Without such a browser the calling test is skipped or, if CI=true, fails. */
  public Browser browser() {
    if (browser == null && absence == null) {
      launch();
    }
    if (browser != null) {
      return browser;
    }
    if ("true".equals(System.getenv("CI"))) {
      throw new AssertionError(absence);
    }
    return Assumptions.abort(absence);
  }

  private void launch() {
    BrowserType.LaunchOptions options = new BrowserType.LaunchOptions();
    Optional<Path> installed = executable();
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
      absence =
          "%s was not found. Install it (on Debian: apt install %s), or name it with -D%s=/path/to/it."
              .formatted(this, commands[0], setting());
      System.err.printf("%n%s%n*** BROWSER TESTS SKIPPED: %s%n%1$s%n%n", "*".repeat(100), absence);
    }
  }

  private String setting() {
    return "browser." + name().toLowerCase(Locale.ROOT);
  }

  /** The setting, else the first on PATH. With neither, Playwright's own is tried. */
  private Optional<Path> executable() {
    if (System.getProperty(setting()) != null) {
      return Optional.of(Path.of(System.getProperty(setting())));
    }
    List<String> folders =
        List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator));
    return Stream.of(commands)
        .flatMap(command -> folders.stream().map(folder -> new File(folder, command)))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst();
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
