package solitonlab.tools;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.awt.AWTError;
import java.awt.Desktop;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** Serves the built page to this computer alone. */
public final class PageServer implements AutoCloseable {
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript",
          "webmanifest", "application/manifest+json",
          "png", "image/png");

  /** Gives a file afresh for each request, or null if there is none of that name. */
  interface Source {
    byte @Nullable [] read(String name) throws IOException;
  }

  private final Source files;
  private final String folder;
  private final HttpServer server;

  /**
   * Serves the page's folder at a path such as "/". If the port is 0 or taken, any free one is
   * used.
   */
  public PageServer(Path page, String folder, int port) throws IOException {
    this(name -> beside(page, name), folder, port);
  }

  PageServer(Source files, String folder, int port) throws IOException {
    this.files = files;
    this.folder = folder;
    this.server = bind(port);
    server.createContext("/", this::answer);
    server.start();
  }

  /** Arguments: the page and the port. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (PageServer server =
        new PageServer(Path.of(arguments[0]), "/", Integer.parseInt(arguments[1]))) {
      server.announce();
      new CountDownLatch(1).await();
    }
  }

  /** Prints the address, and opens it in a browser. */
  void announce() {
    System.out.printf("%nSoliton Lab is at %s (Ctrl+C stops it)%n%n", address());
    browse(address());
  }

  public String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + folder;
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private static byte @Nullable [] beside(Path page, String name) throws IOException {
    Path file = page.resolveSibling(name);
    return Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
  }

  private static HttpServer bind(int port) throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    try {
      return HttpServer.create(new InetSocketAddress(loopback, port), 0);
    } catch (BindException e) {
      return HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      if (folder.equals(path + "/")) {
        exchange.getResponseHeaders().set("Location", folder);
        exchange.sendResponseHeaders(301, -1);
        return;
      }
      String name = path.startsWith(folder) ? path.substring(folder.length()) : "/";
      name = name.isEmpty() ? "index.html" : name;
      String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
      byte[] body = type != null && name.matches("[\\w.-]+") ? files.read(name) : null;
      if (body == null) {
        exchange.sendResponseHeaders(404, -1);
        return;
      }
      boolean headOnly = exchange.getRequestMethod().equals("HEAD");
      exchange.getResponseHeaders().set("Content-Type", type);
      exchange.getResponseHeaders().set("Cache-Control", "no-cache");
      exchange.sendResponseHeaders(200, headOnly ? -1 : body.length);
      if (!headOnly) {
        exchange.getResponseBody().write(body);
      }
    }
  }

  private static void browse(String address) {
    try {
      if (Desktop.isDesktopSupported() && Desktop.getDesktop().isSupported(Desktop.Action.BROWSE)) {
        Desktop.getDesktop().browse(URI.create(address));
      } else {
        new ProcessBuilder("xdg-open", address).start();
      }
    } catch (IOException | LinkageError | AWTError e) {
      System.out.println("No browser could be started: open that address yourself.");
    }
  }
}
