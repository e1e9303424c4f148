package solitonlab.e2e;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * One session of WebKitGTK, the engine of Safari, on a virtual screen. Playwright drives only its
 * own build of WebKit, so this speaks W3C WebDriver to the system's.
 */
final class WebKit implements AutoCloseable {
  private static final String SETTING = "browser.webkit";
  private static final Duration PATIENCE = Duration.ofSeconds(120);
  private static final File LOG = new File("target/webkit.log");

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process process;
  private String address;

  private WebKit(Path driver, Path screen) throws IOException {
    int port = freePort();
    process =
        new ProcessBuilder(
                screen.toString(),
                "--auto-servernum",
                "--server-args=-screen 0 1400x1000x24",
                "dbus-run-session",
                driver.toString(),
                "--host=127.0.0.1",
                "--port=" + port)
            .redirectErrorStream(true)
            .redirectOutput(LOG)
            .start();
    address = "http://127.0.0.1:" + port + "/session";
    try {
      until(() -> listens(port), () -> "WebKit's driver did not start; see " + LOG);
      Object wishes = Map.of("timeouts", Map.of("script", PATIENCE.toMillis()));
      JsonElement session = post("", Map.of("capabilities", Map.of("alwaysMatch", wishes)));
      address += "/" + session.getAsJsonObject().get("sessionId").getAsString();
      post("/window/rect", Map.of("width", 1280, "height", 860));
    } catch (RuntimeException | AssertionError failure) {
      close();
      throw failure;
    }
  }

  /** Without WebKit the calling test is skipped or, if CI=true, fails. */
  static WebKit start() throws IOException {
    Optional<Path> driver = Programs.find(SETTING, "WebKitWebDriver");
    Optional<Path> screen = Programs.onPath("xvfb-run");
    if (driver.isEmpty() || screen.isEmpty() || Programs.onPath("dbus-run-session").isEmpty()) {
      return Programs.skip(
          Programs.announceAbsence("WEBKIT", "webkit2gtk-driver xvfb xauth dbus-x11", SETTING));
    }
    return new WebKit(driver.get(), screen.get());
  }

  static void until(BooleanSupplier condition, Supplier<String> complaint) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError(complaint.get());
      }
      LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
    }
  }

  /** Sends a command of the session, and gives the value of its answer. */
  JsonElement post(String command, Object body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + command))
            .timeout(PATIENCE.plusSeconds(10))
            .POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(body)))
            .build();
    try {
      HttpResponse<String> answer = client.send(request, HttpResponse.BodyHandlers.ofString());
      if (answer.statusCode() != 200) {
        throw new AssertionError(command + " " + body + ": " + answer.body());
      }
      return JsonParser.parseString(answer.body()).getAsJsonObject().get("value");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** The script around them is left to tidy up, which it does when they have ended. */
  @Override
  public void close() {
    List<ProcessHandle> family = process.descendants().toList();
    family.forEach(ProcessHandle::destroy);
    until(() -> !process.isAlive(), () -> "xvfb-run did not end");
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private static boolean listens(int port) {
    try (Socket socket = new Socket("127.0.0.1", port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
