package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import solitonlab.tools.PageServer;

/** A hosted copy without its network. The server is really stopped, so nothing is emulated. */
class OfflineIT extends BrowserTest {
  private static final String FOLDER = "/physics/waves/";
  private static final String KEPT = "document.documentElement.hasAttribute('data-kept')";
  private static final Device STILL = Device.DESK.withReducedMotion();

  @TempDir private Path site;
  private Path page;

  @BeforeEach
  void publish() throws IOException {
    page = site.resolve("index.html");
    try (Stream<Path> files = Files.list(LabPage.FILE.getParent())) {
      for (Path file : files.toList()) {
        Files.copy(file, site.resolve(file.getFileName()));
      }
    }
  }

  private void publishAnew() throws IOException {
    Files.writeString(page, Files.readString(page).replace("<span>Soliton Lab<", "<span>New<"));
  }

  /** Loads the page anew, and gives its title once it has solved the link. */
  private static String visit(LabPage lab, String address) {
    lab.page().navigate("about:blank");
    lab.page().navigate(address + "#cells=16&t=0:0.02&view.time=0.02");
    assertEquals(0.02, lab.waitForRun("complete").time());
    return lab.page().locator("#brand span").textContent();
  }

  @Test
  void anyLinkOpensOfflineAfterOneVisitAndANewBuildTakesOver() throws IOException {
    String address;
    LabPage lab;
    try (PageServer server = new PageServer(page, FOLDER, 0)) {
      address = server.address();
      lab = openAddress(STILL, address + "#t=0:0").waitFor(KEPT);
    }
    assertEquals("Soliton Lab", visit(lab, address + "index.html?from=chat"));
    assertEquals("Soliton Lab", visit(lab, address.substring(0, address.length() - 1)));

    int port = URI.create(address).getPort();
    publishAnew();
    try (PageServer server = new PageServer(page, FOLDER, port)) {
      assertEquals("New", visit(lab, server.address()));
      lab.waitFor(KEPT);
    }
    // This one takes connections, and never answers.
    try (ServerSocket stuck = new ServerSocket(port, 9, InetAddress.getByName("127.0.0.1"))) {
      assertEquals("New", visit(lab, address), "behind " + stuck);
    }
  }

  @Test
  void inWebKitTooALinkOpensOfflineAndANewBuildTakesOver() throws IOException {
    try (WebKit browser = WebKit.start()) {
      String address;
      try (PageServer server = new PageServer(page, FOLDER, 0)) {
        address = server.address();
        new WebKitPage(browser, address + "#t=0:0").waitFor(KEPT);
      }
      WebKitPage offline = new WebKitPage(browser, address + "#cells=16&t=0:0.02");
      assertEquals("Soliton Lab", offline.waitForRun("complete").text("#brand span"));

      publishAnew();
      try (PageServer server = new PageServer(page, FOLDER, URI.create(address).getPort())) {
        assertEquals(
            "New", new WebKitPage(browser, server.address() + "#t=0:0").text("#brand span"));
      }
    }
  }

  @Test
  void aHostThatFailsDuringTheInstallationLeavesNothingCalledKept() throws IOException {
    HttpServer host =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    AtomicBoolean failing = new AtomicBoolean(true);
    host.createContext(
        "/",
        exchange -> {
          String name = exchange.getRequestURI().getPath().substring(1);
          Path file = name.isEmpty() ? page : site.resolve(name);
          boolean refused = !Files.exists(file) || (failing.get() && name.equals("index.html"));
          exchange
              .getResponseHeaders()
              .set("Content-Type", name.endsWith(".js") ? "text/javascript" : "text/html");
          exchange.sendResponseHeaders(refused ? 503 : 200, 0);
          exchange.getResponseBody().write(refused ? new byte[0] : Files.readAllBytes(file));
          exchange.close();
        });
    host.start();
    String spy =
        """
        const register = navigator.serviceWorker.register.bind(navigator.serviceWorker);
        navigator.serviceWorker.register = address => register(address).then(made => (window.worker = made.installing, made));""";
    try (LabPage lab =
        new LabPage(
            STILL.withScript(spy), "http://127.0.0.1:" + host.getAddress().getPort() + "/#t=0:0")) {
      lab.expecting("503").waitFor("/redundant|activated/.test(window.worker?.state)");
      assertEquals("redundant", lab.page().evaluate("worker.state"));

      assertEquals(false, lab.page().evaluate(KEPT));
      failing.set(false);
      lab.reload().waitFor(KEPT);
    } finally {
      host.stop(0);
    }
  }

  @Test
  void theManifestIsLinkedAndItsIconsAreAsItSays() throws IOException {
    try (PageServer server = new PageServer(page, FOLDER, 0)) {
      LabPage lab = openAddress(STILL, server.address() + "#t=0:0").waitFor(KEPT);
      JsonObject read = lab.page().context().newCDPSession(lab.page()).send("Page.getAppManifest");
      assertEquals("[]", read.get("errors").toString());
      JsonObject manifest =
          JsonParser.parseString(read.get("data").getAsString()).getAsJsonObject();
      assertTrue(Files.exists(site.resolve(manifest.get("start_url").getAsString())));
      for (JsonElement entry : manifest.getAsJsonArray("icons")) {
        JsonObject icon = entry.getAsJsonObject();
        int width = ImageIO.read(site.resolve(icon.get("src").getAsString()).toFile()).getWidth();
        assertEquals(width + "x" + width, icon.get("sizes").getAsString());
      }
    }
  }

  @Test
  void thePageAloneAsksForNothingFromDiskAndRunsOnAHost(@TempDir Path alone) throws IOException {
    Path copy = Files.copy(page, alone.resolve("index.html"));
    String spy = "navigator.serviceWorker.register = () => { throw window.asked = true; }";
    LabPage local =
        openAddress(STILL.withScript(Activity.SPY).withScript(spy), copy.toUri() + "#t=0:0");
    assertEquals(false, Activity.atRest(local).page().evaluate("'asked' in window"));

    try (PageServer server = new PageServer(copy, FOLDER, 0)) {
      LabPage lab = openAddress(STILL.withScript(Activity.SPY), server.address() + "#t=0:0");
      Activity.atRest(lab.expecting("404|fetching the script"))
          .type("t", "0:0.01")
          .waitForRun("complete");
      assertEquals(0, lab.locator("link[rel=manifest]").count());
    }
  }
}
